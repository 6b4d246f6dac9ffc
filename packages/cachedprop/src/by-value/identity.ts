import { randomText } from '../language/clock.ts';
import { state } from '../program/state.ts';

export interface Identities {
  /** Starts each id. Random, so that an id is known in any text and means nothing elsewhere. */
  tag: string;
  count: number;
  ids: WeakMap<object, string>;
  /** For engines whose `WeakMap` takes no symbols. */
  symbols: Map<unknown, string>;
}

/** A text that stands for this object or symbol alone, and does not keep it alive. */
export function identityOf(value: object | symbol): string {
  const all = (state.identities ??= {
    tag: `@${randomText()}@`,
    count: 0,
    ids: new WeakMap(),
    symbols: new Map(),
  });
  let id = all.ids.get(value as object) ?? all.symbols.get(value);
  if (!id) {
    id = all.tag + all.count++;
    try {
      all.ids.set(value as object, id);
    } catch {
      all.symbols.set(value, id);
    }
  }
  return id;
}

export function holdsIdentity(text: string): boolean {
  return !!state.identities && text.includes(state.identities.tag);
}
