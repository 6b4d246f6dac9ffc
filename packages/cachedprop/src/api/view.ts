import { refuse } from '../language/errors.ts';
import { nameOf, type Member } from '../program/member.ts';
import { forEachThenThrow } from '../language/objects.ts';
import { isPromise } from '../language/promises.ts';
import type { MethodCache } from '../types.ts';

/**
 * The cache of the last of a name's declarations. Its deletions reach the others too: an override
 * that calls `super` would otherwise recompute from a stale value.
 */
export function viewOf(target: object, declarations: Member[]): MethodCache {
  const member = declarations[declarations.length - 1]!;
  const view =
    member.view?.(target) ??
    refuse('cacheOf', `${nameOf(member)} is a getter. Use peek, prime or invalidate.`);
  const { clear } = view;
  if (declarations.length > 1) {
    view.delete = (...args) => {
      const answers: unknown[] = [];
      forEachThenThrow(declarations, (each) => {
        const cache = each.view?.(target);
        answers.push(cache ? cache.delete(...args) : each.drop(target, 'name'));
      });
      return answers.some((answer) => isPromise(answer))
        ? Promise.all(answers).then((all) => all.pop() as boolean)
        : (answers.pop() as boolean);
    };
    view.clear = () =>
      forEachThenThrow(declarations, (each) =>
        each === member ? clear() : each.drop(target, 'name'),
      );
  }
  return view;
}
