import { VACANT, type Cell } from '../cache/cell.ts';
import { untracked } from '../graph/untracked.ts';
import { isObject } from '../language/objects.ts';
import { isPromise } from '../language/promises.ts';
import { same } from '../language/values.ts';
import { excludes, isFunction, type Option } from '../planning/option.ts';

/** `compared`: the outdated value while the body runs, and after it what was discarded. */
type Noted = Cell<{ compared: unknown[] | undefined }>;

export const equalsOption: Option<'equals'> = {
  name: 'equals',
  expected: 'a function',
  accepts: isFunction,
  plan(member, equals, whole) {
    excludes(member, 'equals', ['store', 'stale'], 'promises are never compared');
    excludes(member, 'equals', ['storage'], 'such a value is never recomputed by itself');
    return {
      left(_place, value, reason, cell?: Noted) {
        const isOutdated = reason === 'outdated' || reason === 'ttl' || reason === 'deps';
        if (!isOutdated || cell?.value !== VACANT || isPromise(value)) return undefined;
        cell.notes.compared = [value];
        return true;
      },
      computed({ notes: { compared }, node }: Noted, value) {
        if (!compared || isPromise(value)) return undefined;
        const [previous] = compared;
        // Should `equals` throw, both go.
        if (!same(value, previous)) compared.push(value);
        if (untracked(() => equals(value, previous))) return [compared.shift()];
        compared.length = 1;
        // The same object again would otherwise pass for no change.
        if (node && isObject(value)) node.version++;
        return undefined;
      },
      ended(cell: Noted) {
        const { compared } = cell.notes;
        if (!compared) return;
        cell.notes.compared = undefined;
        whole.dispose?.(compared, [cell.value]);
      },
    };
  },
};
