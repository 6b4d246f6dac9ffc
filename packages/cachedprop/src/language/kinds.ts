const BY_CONTENT = /^(Date|Map|Set|RegExp|URL|(Big)?(Ui|I)nt\d+(Clamped)?Array|Float\d+Array)$/;

/**
 * The name of an object's class, if all that its instances hold can be seen from outside. That
 * rules out subclasses, which may have private state. Names serve for the classes of other realms.
 */
export function kindOf(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (Array.isArray(value)) return Array.isArray(prototype) ? 'Array' : undefined;
  // `Math` and its like have the prototype of a plain object, and hide what they hold.
  if (prototype === Object.prototype || !prototype) {
    return Symbol.toStringTag in value ? undefined : 'Object';
  }
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const maker: Function | undefined = value.constructor;
  if (tag === 'Uint8Array' && maker?.name === 'Buffer') return 'Buffer';
  if (maker?.name !== tag && maker !== (globalThis as Record<string, unknown>)[tag]) return;
  return BY_CONTENT.test(tag) || (tag === 'Object' && maker!.prototype === prototype)
    ? tag
    : undefined;
}
