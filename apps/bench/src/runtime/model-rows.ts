import type { Section } from '../row.ts';
import { compare, faster } from './compare.ts';
import { inNode } from './hosts.ts';
import * as jobs from './model-jobs.ts';
import { mobx, tracked, valtio, vue } from './models.ts';

const PEERS = [mobx, vue, valtio];

export const MODELS: Section = {
  title: 'Plain tracked fields',
  rows: [
    compare('read a field', jobs.readField, tracked, [faster(PEERS, 1.5)]),
    compare('write a field, then read a getter', jobs.writeField, tracked, [faster(PEERS, 1.5)]),
    compare('`new` with four fields', jobs.construct, tracked, [
      faster([mobx], 1),
      faster([vue, valtio]),
    ]),
    {
      ...compare('`pop` and `push`, then a total over 1,000 items', jobs.pushAndTotal, tracked, [
        [PEERS, 1],
      ]),
      summary: '`push` to a tracked list of 1,000, then read its total',
    },
    compare('hit on that total', jobs.hitOnTotal, tracked, [[PEERS, 1]]),
    {
      title: 'copy 100,000 rows, and assign them',
      unit: 'ns',
      ours: inNode(jobs.assignRows(tracked)),
      targets: [
        // Twice the time leaves one more shallow copy for the assignment.
        { peers: [inNode(jobs.assignRowsUntracked)], limit: 2 },
        // MobX and Valtio convert every row at once, which takes too long to repeat here.
        { peers: [inNode(jobs.assignRows(vue))] },
      ],
    },
    compare('write, and notify 1,000 watches', jobs.notify(1000), tracked, [[PEERS, 1]]),
    {
      title: 'ten times the watches',
      unit: 'ns',
      ours: inNode(jobs.notify(10_000)(tracked)),
      targets: [{ peers: [inNode(jobs.notify(1000)(tracked))], label: 'a tenth', limit: 12 }],
    },
  ],
};
