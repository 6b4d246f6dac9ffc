import type { Row, Section } from '../row.ts';
import { compare, faster, type Aim } from './compare.ts';
import * as graphs from './graphs.ts';
import { constructing, following, type Graph, type Step } from './graphs.ts';
import { inNode, onTheHeap, type Host } from './hosts.ts';
import { alien, preact, throughOption, tracked, vue, type Signals } from './signals.ts';

/** Vue and MobX are slower than the faster of these two in every row. */
const PEERS = [preact, alien];

const row = (title: string, graph: Graph, step: Step, aim: Aim<Signals>, host?: Host): Row =>
  compare(title, (signals) => following(graph, step, signals), tracked, [aim], host);

const tenTimes = (
  title: string,
  graph: (size: number) => Graph,
  size: number,
  step: Step,
): Row => ({
  title: `ten times ${title}`,
  unit: 'ns',
  ours: inNode(following(graph(size * 10), step, tracked)),
  targets: [
    { peers: [inNode(following(graph(size), step, tracked))], label: 'a tenth', limit: 12 },
  ],
});

function bytesPerField(): Row {
  const [none, two] = ([0, 2] as const).map((count) => onTheHeap(constructing(count, tracked)));
  return {
    title: 'memory of a tracked field that nothing has read',
    unit: 'B',
    ours: {
      label: 'cachedprop',
      measure: async (quick) => ((await two!.measure(quick)) - (await none!.measure(quick))) / 2,
    },
    targets: [{ limit: 16 }],
    rounds: 0,
  };
}

export const TRACKING: Section = {
  title: 'Tracking',
  rows: [
    {
      ...row('hit, in a class that has tracked fields', graphs.pair, 'hit', [PEERS, 1.2]),
      summary: 'read a value that follows `@tracked` fields',
    },
    row("hit, in a class that only reads another's", graphs.outsider, 'hit', [PEERS, 1.2]),
    {
      ...row('write, then read', graphs.pair, 'write', [PEERS, 1.2]),
      summary: 'write a `@tracked` field, then read',
    },
    row('write, then read a chain of 100', graphs.chain(100), 'write', [PEERS, 1.5]),
    row('write, then read a diamond', graphs.diamond, 'write', [PEERS, 1.5]),
    row('write, then read 1,000 readers', graphs.readers(1000), 'write', [PEERS, 1.5]),
    row(
      'the chain, in classes that have tracked fields',
      graphs.withOwnState(graphs.chain)(100),
      'write',
      [PEERS, 1.5],
    ),
    row(
      'the readers, in classes that have tracked fields',
      graphs.withOwnState(graphs.readers)(1000),
      'write',
      [PEERS, 1.5],
    ),
    row('unrelated write, then a hit over 1,000 parts', graphs.tree(1000), 'unrelated', [
      [alien],
      3,
    ]),
    tenTimes('the chain', graphs.chain, 100, 'write'),
    tenTimes('the parts', graphs.tree, 1000, 'unrelated'),
    compare('`new` with two tracked fields', (signals) => constructing(2, signals), tracked, [
      faster(PEERS, 3),
    ]),
    bytesPerField(),
    row('memory after the first read', graphs.pair, 'first', [PEERS, 0.99], onTheHeap),
    compare(
      'hit with `computed`, Vue',
      (each) => following(graphs.pair, 'hit', each),
      throughOption(vue),
      [[[vue]]],
    ),
  ],
};
