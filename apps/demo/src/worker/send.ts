import type { Message } from './messages.ts';

export const send: (message: Message) => void = postMessage.bind(globalThis);

// The script must not reach the page but through the console, which has limits.
globalThis.postMessage = () => {};
