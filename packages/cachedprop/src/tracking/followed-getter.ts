import { cycleError, unwinding } from '../base/cycle.ts';
import { Declared } from '../base/declared.ts';
import type { Member } from '../base/member.ts';
import { answers, finish, holding, peekAt } from './getters.ts';
import { COMPUTING, Node, OUTDATED, end, retire } from './graph.ts';

/**
 * A getter with no options in a class that has `@tracked`. Its field holds a node, of which compiled
 * code reads `checked`, `kept` and `value`, and which it passes to `get`.
 */
export class FollowedGetter extends Declared<Node> implements Member {
  get(self: object, node: Node | undefined = this.load(self)): unknown {
    if (node === undefined) this.save(self, (node = new Node(this, self)));
    if (node.checked === COMPUTING) throw cycleError(this, self);
    if (answers(node)) return node.value;
    try {
      const value = this.run(self);
      return finish(node, node.checked === COMPUTING, value);
    } catch (error) {
      // Set first, with no call: after a stack overflow `end` may not get to run.
      const wanted = node.checked === COMPUTING;
      node.checked = OUTDATED;
      end(node, wanted, false);
      throw unwinding(this, self, error);
    }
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
