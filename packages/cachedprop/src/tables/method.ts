import { Declared, complete, type Access } from '../cache/declared.ts';
import type { Run } from '../cache/hooks.ts';
import type { Source } from '../graph/node.ts';
import { inTable } from './table.ts';
import { descend, type Branch, type Table } from './trie.ts';

/** A table whose plain values need no check at a hit. */
export class BareTable implements Table {
  held: unknown;
  below: Branch | undefined;
  counted: boolean = false;
  hits: number = 0;
  misses: number = 0;
  source: Source | undefined;

  hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown {
    const held = descend(this, count, a, b, c)?.held;
    if (held === undefined || typeof held === 'function') return undefined;
    this.hits++;
    return held;
  }
}

const newTable = (): Table => new BareTable();

export const inBareTable = (member: Declared, run: Run): Access =>
  inTable(member, run, { newTable });

/** A method with no options. */
export class Method extends Declared {
  protected build(run: Run): void {
    complete(this, run, inBareTable(this, run));
  }
}
