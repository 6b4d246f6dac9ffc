import type { CachedClass } from './analyze.ts';
import type { ConstructorDescription } from './description.ts';
import { embed, type Emitter } from './emitter.ts';
import { lowerInvalidations } from './lower-drops.ts';
import { keepMember, lowerMember } from './lower-member.ts';
import { lowerTracked, mayReadItself } from './lower-tracked.ts';
import { Lowering } from './lowering.ts';
import type { Code, Hole } from './plan.ts';
import { EAGERNESS } from './templates.ts';

export function lowerClass<N>(emitter: Emitter<N>, subject: CachedClass<N>): void {
  const { description, eager, members, fields } = subject;
  const lowering = new Lowering(emitter, subject);
  const { records, slots, privateNames } = lowering;
  if (eager) emitter.edits.push({ kind: 'removeDecorator', node: eager.node, spare: undefined });

  const isTracked = fields.length || members.some(({ tracked, kept }) => tracked && !kept);
  const birth = isTracked ? lowerTracked(lowering) : [];
  lowerInvalidations(lowering);
  for (const member of members) (member.kept ? keepMember : lowerMember)(lowering, member);

  const last: Code<N>[] = [];
  const eagerness = eager
    ? EAGERNESS.class
    : members.some((member) => member.eager && !member.description.static)
      ? EAGERNESS.getters
      : EAGERNESS.none;
  // A base class in another file may be eager, so every derived class reports the end of its
  // constructor. One that has no constructor does so from its last field: an added constructor
  // would change the parameter metadata that injectors read.
  const mayBeEager = eagerness || description.derived;
  const readsItself = mayReadItself(subject);
  if (mayBeEager || readsItself) {
    const record = records.name('construction');
    records.define(record, { pure: !!mayBeEager }, (owner) => {
      const forEager = mayBeEager ? [emitter.call('construction', owner, eagerness)] : [];
      return readsItself ? emitter.call('trackedConstruction', ...forEager) : forEager[0]!;
    });
    const construction = record.reference;
    if (description.ownConstructor) {
      hookConstructor(emitter, description.ownConstructor, construction);
    } else {
      // Sharing a getter's field saves a word, but is slow if that getter is computed right then.
      const shared = eagerness ? -1 : slots.map((slot) => slot.mayComeLast).lastIndexOf(true);
      const slot = shared < 0 ? undefined : slots.splice(shared, 1)[0]!.name;
      last.push(
        slot
          ? emitter.fill('endInSlot', { slot, construction })
          : emitter.fill('endField', { construction, name: privateNames.take('end') }),
      );
    }
  }
  if (
    members.some((member) =>
      member.kept
        ? member.description.static
        : member.options || (member.eager && member.description.static),
    )
  ) {
    const expression = emitter.call('ready', emitter.fill('this'));
    last.push(emitter.fill('recordField', { name: privateNames.take('ready'), expression }));
  }

  // The fields come first, so that the user's own initialisers can read cached members at full speed.
  const first = slots.map((slot) => emitter.fill('slot', { slot: slot.name }, slot.static));
  records.finish([...first, ...birth], last);
}

function hookConstructor<N>(
  emitter: Emitter<N>,
  { node, exits, hasUsing }: ConstructorDescription<N>,
  record: Hole<N>,
): void {
  let construction = record;
  if (hasUsing) {
    construction = emitter.names.take('ending');
    const expression = emitter.call('afterDisposers', record);
    const code = emitter.fill('using', { name: construction, expression });
    emitter.edits.push({ kind: 'startBody', node, code });
  }
  for (const exit of exits) {
    for (const { node: statement, argument } of exit.returns) {
      const code = emitter.fill('return', {
        argument: argument ? embed(argument) : emitter.fill('nothing'),
      });
      emitter.edits.push({ kind: 'replaceStatement', node: statement, code });
    }
    // Each statement is wrapped alone, since `super()` must stay at the top level for TypeScript.
    const code = emitter.fill('exit', { statement: embed(exit.node), construction });
    emitter.edits.push({ kind: 'replaceStatement', node: exit.node, code });
  }
  emitter.edits.push({
    kind: 'endBody',
    node,
    code: emitter.fill('endOfConstructor', { construction }),
  });
}
