import { nameOf, type Named } from '../program/member.ts';

/**
 * For an instance method with `shared: true`: gives a check to run at each call. On a base class,
 * `find(1)` of one subclass is answered with what another cached, which is seldom meant. The check
 * warns once when calls with arguments have come from instances of two classes.
 */
export function expectOneClass(member: Named): (self: unknown, args: unknown[]) => void {
  let first: Function | undefined;
  let warned = false;
  return (self, args) => {
    const own = (self as object | undefined)?.constructor;
    if (own === first || warned || !args.length) return;
    // A detached call has no receiver, or in sloppy code the global object.
    if (typeof own !== 'function' || self === globalThis) return;
    if (own === (first ??= own)) return;
    warned = true;
    const [a, b] = [first, own].map(({ name }) => name || 'a nameless class');
    console.warn(
      `cachedprop: ${nameOf(member)}: with "shared: true", instances of ${a} and ${b} get each other's results. To keep them apart, give an id, as in "shared: (self) => self.table". To share on purpose, write "shared: () => 'all'".`,
    );
  };
}
