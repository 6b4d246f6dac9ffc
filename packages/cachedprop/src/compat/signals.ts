/** 0.2 knows no signals, and outdates a source by writing its version. This makes that fire one. */
export function hearOlderCopy(source: { version: number }, signal: { fire(): void }): void {
  let { version } = source;
  Object.defineProperty(source, 'version', {
    get: () => version,
    set(next: number) {
      version = next;
      signal.fire();
    },
  });
}
