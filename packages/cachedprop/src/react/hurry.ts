// React hears of a change in a microtask, when the handler has made all of its writes. That is too
// late for a text field and for a test's `act`. Even there, `read` must not run before the handler
// is done: it would see half of the writes, and wrap collections that the handler is still filling.
import * as React from 'react';
import { afterChange } from '../graph/change.ts';

export interface Subscriber {
  /** Runs `read`, and asks React for a render if the result has changed. */
  check(): void;
  /** Asks React for a render, and leaves `read` to that render. */
  force(): void;
}

interface Focus {
  activeElement: { shadowRoot: Focus | null } | null;
}

interface Host {
  IS_REACT_ACT_ENVIRONMENT?: boolean;
  window?: { event?: { type: string; target: object | null }; document?: Focus };
}

const isField = (element: object | null | undefined): boolean =>
  !!element && 'selectionStart' in element;

/** If a field's handler returns with no render due, React puts the old text back, and the caret moves. */
function isTyping(): boolean {
  const { event, document } = (globalThis as Host).window ?? {};
  if (event) return (event.type === 'input' || event.type === 'change') && isField(event.target);
  // A shadow tree hides its events, so any write may come from the field that has the focus.
  let focused = document?.activeElement?.shadowRoot?.activeElement;
  while (focused?.shadowRoot) focused = focused.shadowRoot.activeElement;
  return isField(focused);
}

type ActQueue = (() => unknown)[] | null | undefined;

/**
 * The tasks that `act` runs once its callback has returned, or `null` outside `act`. React has no
 * public way to add one, so this is `undefined` for a version that keeps them elsewhere.
 */
function actQueue(): ActQueue {
  // Bundlers refuse a name that React does not export, if they can see it.
  const [, internals] =
    Object.entries(React).find(([name]) => /^__(CLIENT|SECRET)_/.test(name)) ?? [];
  const { actQueue, ReactCurrentActQueue } = Object(internals) as {
    actQueue?: ActQueue;
    ReactCurrentActQueue?: { current: ActQueue };
  };
  return ReactCurrentActQueue ? ReactCurrentActQueue.current : actQueue;
}

/** They are checked together, so that React renders them together. */
const waiting = /* @__PURE__ */ new Set<Subscriber>();

function checkWaiting(): null {
  for (const subscriber of waiting) {
    waiting.delete(subscriber);
    subscriber.check();
  }
  // `act` would take any other result for more work.
  return null;
}

/** Called in the middle of a change that may alter what the subscriber shows. */
export function hurry(subscriber: Subscriber): void {
  const queue = (globalThis as Host).IS_REACT_ACT_ENVIRONMENT ? actQueue() : null;
  if (queue === undefined || isTyping()) afterChange(subscriber.force);
  if (queue) {
    afterChange(() => {
      waiting.add(subscriber);
      queue.push(checkWaiting);
    });
  }
}
