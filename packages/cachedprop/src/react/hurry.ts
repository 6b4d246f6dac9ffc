// React hears of a change in a microtask, when a method has made all of its writes. Where that is
// too late, it hears as soon as the write is done.
import { afterChange } from '../graph/change.ts';

interface Host {
  IS_REACT_ACT_ENVIRONMENT?: boolean;
  window?: {
    event?: { type: string };
    document?: { activeElement: { shadowRoot: unknown } | null };
  };
}

/**
 * A test looks at the page as soon as `act` returns. And when an input's handler returns with no
 * render due, React puts the old text back, which moves the caret.
 */
function isUrgent(): boolean {
  const { IS_REACT_ACT_ENVIRONMENT, window } = globalThis as Host;
  if (IS_REACT_ACT_ENVIRONMENT) return true;
  const type = window?.event?.type;
  // A shadow tree hides its events, so any write may come from the input that has the focus.
  if (!type) return !!window?.document?.activeElement?.shadowRoot;
  return type === 'input' || type === 'change';
}

export function hurry(tell: () => void): void {
  if (isUrgent()) afterChange(tell);
}
