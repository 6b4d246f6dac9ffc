type Host = { performance?: object };

/**
 * Runs `action`, and says whether it asked for the time or a random number. Two runs within one
 * millisecond, or two tosses of a coin, can agree although a third would not.
 */
export function usesChance(action: () => void): boolean {
  let used = false;
  const spied: [holder: object | undefined, key: string][] = [
    [Date, 'now'],
    [Math, 'random'],
    [(globalThis as Host).performance, 'now'],
    [globalThis, 'Date'],
  ];
  const restores = spied.map(([holder, key]) => {
    const original: unknown = holder && Reflect.get(holder, key);
    if (!holder || typeof original !== 'function') return () => {};
    const own = Object.getOwnPropertyDescriptor(holder, key);
    const spy: Function = new Proxy(original, {
      apply: (target, self, args) => ((used = true), Reflect.apply(target, self, args)),
      construct(target, args, newTarget) {
        used ||= !args.length;
        return Reflect.construct(target, args, newTarget === spy ? target : newTarget);
      },
    });
    if (own ? !own.configurable : !Object.isExtensible(holder)) return () => {};
    Object.defineProperty(holder, key, { value: spy, writable: true, configurable: true });
    return () =>
      own ? Object.defineProperty(holder, key, own) : Reflect.deleteProperty(holder, key);
  });
  try {
    action();
  } finally {
    for (const restore of restores) restore();
  }
  return used;
}
