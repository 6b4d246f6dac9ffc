import { METHOD } from '../program/member.ts';
import { pushOut } from '../tables/push-out.ts';
import { recencyOf } from '../tables/recency.ts';
import { sizeAt, tableAbove, type Entry } from '../tables/trie.ts';
import { needs, type Option } from '../planning/option.ts';

export const maxOption: Option<'max'> = {
  name: 'max',
  expected: 'a whole number above 0',
  accepts: (max) => typeof max === 'number' && max > 0 && !(max % 1),
  plan(member, max) {
    needs(member, 'max', member.flags & METHOD || member.policy.shared, 'a method, or "shared"');
    const recency = recencyOf(member);
    return {
      isBounded: true,
      served: recency.touch,
      filled(entry) {
        recency.touch(entry);
        const table = tableAbove(entry as Entry);
        if (sizeAt(table) > max) pushOut(member, recency.oldestIn(table), 'evicted');
      },
    };
  },
};
