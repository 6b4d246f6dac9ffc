import { nameOf } from '../program/member.ts';
import { COMPUTING, Node } from './node.ts';

/** It does not poll, which could change the node, so the value is the latest that was computed. */
function summary(this: Node): object {
  const member = this.member && nameOf(this.member);
  return this.checked === COMPUTING ? { member, computing: true } : { member, value: this.value };
}

/** Makes `util.inspect` show a node as its member and value, without the graph behind it. */
export function showNodes(): void {
  Reflect.set(Node.prototype, Symbol.for('nodejs.util.inspect.custom'), summary);
}
