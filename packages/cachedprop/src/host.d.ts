// All that the runtime takes from its host, so that it needs neither Node's types nor the DOM's.
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare const console: { warn(message: unknown): void };
declare const navigator: { userAgent: string } | undefined;
declare function queueMicrotask(callback: () => void): void;
