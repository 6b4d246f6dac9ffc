// How an entry of one of 0.2's tables takes part in the graph. It has a node only if it follows
// something.
import { Node, OUTDATED, begin, end, isSource, observe, type Source } from '../../graph/node.ts';
import { isObject, weakly } from '../../language/objects.ts';
import { same } from '../../language/values.ts';
import { STATIC, type Member } from '../../program/member.ts';
import { tracking } from '../../program/state.ts';

/** A method, or a getter with options. */
export interface EntryMember extends Member {
  untracked: boolean;
  steps: { table?: unknown; key?: unknown };
  tableOf(self: unknown, create?: boolean): object | undefined;
  scopeOf(table: object): Scope;
  pathOf(self: unknown, args: unknown[]): unknown[];
  find(table: object, path: unknown[]): { node?: Node } | undefined;
  call(self: unknown, ...args: unknown[]): unknown;
}

type Event = (node: Node, self: unknown, args?: unknown[]) => void;

const inspector = (): Record<'computed' | 'hit', Event> | undefined => tracking.inspector as never;

/** What a reader follows beside an entry's node, since a table cannot reach all its entries. */
export interface Scope {
  source?: Source;
}

function followScope(node: Node, scope: Scope): void {
  if (tracking.current !== undefined && isSource(node)) scope.source = observe(scope.source);
}

/** Throws the error that a poll has just got from the very same call. */
export function rethrowCall(member: EntryMember, self: unknown, args: unknown[]): void {
  const node = tracking.failure?.node;
  if (
    node?.member === member &&
    node.self === self &&
    node.args?.length === args.length &&
    node.args.every((arg, index) => same(arg, args[index]))
  ) {
    followScope(node, member.scopeOf(member.tableOf(self, true)!));
    if (node.checked !== tracking.clock) return;
    const { error } = tracking.failure!;
    tracking.failure = undefined;
    observe(node);
    throw error;
  }
}

/** `before` is the node of the entry that has just been found stale. Its readers still follow it. */
export function beginCall(member: EntryMember, before: Node | undefined): Node {
  const node = before?.checked === OUTDATED ? before : new Node();
  node.member = member;
  begin(node);
  return node;
}

/** Ends a call, and gives its node if the entry must have it. `result` is missing after a throw. */
export function endCall(
  node: Node,
  scope: Scope,
  wanted: boolean,
  result?: [unknown],
): Node | undefined {
  if (!wanted) node.checked = OUTDATED;
  end(node, !!result, result?.[0]);
  followScope(node, scope);
  if (!result || !(isSource(node) || tracking.inspector)) return undefined;
  const { self, args } = node;
  const { flags, steps } = node.member as EntryMember;
  // Such an entry outlives its receiver or its arguments, and must not keep them alive.
  const outlives = flags & STATIC || steps.table || steps.key;
  node.again = outlives ? repeatWeakly([self, ...args!]) : repeat;
  if (outlives) node.self = node.args = undefined;
  inspector()?.computed(node, self, args);
  return node;
}

export function noteCallHit(node: Node, scope: Scope, self: unknown, args: unknown[]): void {
  if (isSource(node)) observe(node);
  inspector()?.hit(node, self, args);
  followScope(node, scope);
}

/** Repeats a call, unless it now leads to another entry: its arguments or its id may have changed. */
function repeat(node: Node, self: unknown = node.self, args: unknown[] = node.args!): void {
  const member = node.member as EntryMember;
  const table = member.tableOf(self);
  if (table && member.find(table, member.pathOf(self, args))?.node === node) {
    member.call(self, ...args);
  }
}

function repeatWeakly(call: unknown[]): Node['again'] {
  const parts = call.map((part) => (isObject(part) ? weakly(part) : [part]));
  return repeatParts.bind(undefined, parts);
}

function repeatParts(parts: (unknown[] | { deref(): unknown })[], node: Node): void {
  const call = parts.map((part) => (Array.isArray(part) ? part[0] : (part.deref() ?? parts)));
  if (!call.includes(parts)) repeat(node, call[0], call.slice(1));
}
