import type { Member } from '../../program/member.ts';
import { isPromise } from '../../language/promises.ts';
import type { Node } from '../../graph/node.ts';
import type { Getter } from '../../cache/getter.ts';
import { causeOfDrop, changedSource } from './causes.ts';
import { History } from './history.ts';
import type { Recorder } from './recorder.ts';

/** A getter, with the step that it keeps to itself. */
type Exposed = Pick<Member, 'drop' | 'put'> & {
  fail(self: object, node: Node | undefined, error: unknown): unknown;
};

/** For a getter with no options. It gives a function that says why a node is about to compute. */
export function probeGetter(recorder: Recorder, probed: Getter): (node: Node) => string {
  const getter = probed as unknown as Exposed;
  const history = new History();

  recorder.wrap(getter, 'drop', (drop) => (self, reason) => {
    history.leave(causeOfDrop(reason), self);
    drop(self, reason);
  });
  recorder.wrap(getter, 'put', (put) => (self, value) => {
    history.enter(self);
    put(self, value);
  });
  recorder.wrap(getter, 'fail', (fail) => (self, node, error) => {
    history.leave('failed', self);
    return fail(self, node, error);
  });

  return (node) => {
    const self = node.self as object;
    // Its node may be from before the profile began.
    if (node.run && history.causeAt(self) === 'first') history.enter(self);
    const cause = history.causeAt(self, [], ownCause(node));
    history.enter(self);
    return cause;
  };
}

/** A getter's node is used again unless it was dropped. One that is new has no `run`. */
function ownCause(node: Node): string | undefined {
  if (node.kept) return changedSource(node);
  if (isPromise(node.value)) return 'failed';
  return node.run ? 'first' : undefined;
}
