import { Declared } from '../base/declared.ts';
import type { Member } from '../base/member.ts';
import { holding, nodeFor, peekAt, read } from './getters.ts';
import { retire, type Node } from './graph.ts';

/**
 * A getter with no options in a class that has `@tracked`. Its field holds a node. Compiled code
 * reads `checked`, `kept` and `value` of that, or passes it to `read`, and calls `nodeOf` for one.
 */
export class FollowedGetter extends Declared<Node> implements Member {
  nodeOf(self: object): Node {
    let node = this.load(self);
    if (node === undefined) this.save(self, (node = nodeFor(this, self)));
    return node;
  }

  get(self: object): unknown {
    return read(this.nodeOf(self));
  }

  peek(self: object): { value: unknown } | undefined {
    return peekAt(this.load(self));
  }

  put(self: object, value: unknown): void {
    this.save(self, holding(value, this, self, this.load(self)));
  }

  drop(self: object): void {
    retire(this.load(self));
    this.save(self, undefined);
  }
}
