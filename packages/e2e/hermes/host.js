// What React Native and Node give a program and Hermes's command line does not.

// Its own timers fire at once, in the order that they were set.
const nextTurn = globalThis.setTimeout;
let timers = [];
let lastId = 0;
let now = 0;

function tick() {
  const next = timers.sort((a, b) => a.due - b.due || a.id - b.id).shift();
  if (!next) return;
  now = next.due;
  next.callback();
}

globalThis.setTimeout = (callback, delay = 0) => {
  timers.push({ id: ++lastId, due: now + delay, callback });
  nextTurn(tick);
  return lastId;
};
globalThis.clearTimeout = (id) => void (timers = timers.filter((timer) => timer.id !== id));
globalThis.setImmediate = (callback) => setTimeout(callback);
globalThis.queueMicrotask = (callback) => void Promise.resolve().then(callback);
// A case replaces `now` and deletes it again, so it is inherited, as on those hosts.
globalThis.performance = Object.create({ now: Date.now });
globalThis.console = { log: print, warn: print, error: print };

// Every Hermes that React Native still supports has it, and the cases use it.
// oxlint-disable-next-line no-extend-native
Object.defineProperty(Array.prototype, 'at', {
  value(index) {
    return this[index < 0 ? this.length + index : index];
  },
});
