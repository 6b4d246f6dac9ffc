import type { CachedClass } from './analyze.ts';
import type { ConstructorDescription } from './description.ts';
import { embed, type Emitter } from './emitter.ts';
import { ClassCache } from './class-cache.ts';
import { lowerInvalidations } from './lower-drops.ts';
import { keepMember, lowerMember } from './lower-member.ts';
import { lowerTrackedField } from './lower-tracked.ts';
import type { Code, Hole } from './plan.ts';
import { Records } from './records.ts';
import { EAGERNESS } from './templates.ts';

export function lowerClass<N>(emitter: Emitter<N>, subject: CachedClass<N>): void {
  const { description, eager, members } = subject;
  const records = new Records(emitter, subject);
  if (eager) emitter.edits.push({ kind: 'removeDecorator', node: eager.node, spare: undefined });

  const cache = new ClassCache(emitter, records, subject);
  if (cache.tracked) {
    // It is given the class only because a nameless one gets its name back on the way.
    records.define(`${emitter.uniqueName('tracking')}_class`, false, (owner) =>
      emitter.call('startTracking', ...(description.name ? [] : [owner])),
    );
  }
  lowerInvalidations(emitter, cache, subject);
  for (const field of subject.fields) lowerTrackedField(emitter, records, field);
  for (const member of members) {
    if (member.kept) keepMember(emitter, records, member);
    else lowerMember(emitter, records, cache, member);
  }
  cache.define();
  const { fields } = cache;

  const last: Code<N>[] = [];
  const eagerness = eager
    ? EAGERNESS.class
    : members.some((member) => member.eager && !member.description.static)
      ? EAGERNESS.getters
      : EAGERNESS.none;
  // A base class in another file may be eager, so every derived class reports the end of its
  // constructor. One that has no constructor does so from its last field: an added constructor
  // would change the parameter metadata that injectors read.
  if (eagerness || description.derived) {
    const name = `${emitter.uniqueName('construction')}_class`;
    records.define(name, true, (owner) => emitter.call('construction', owner, eagerness));
    const construction = records.reference(name);
    if (description.ownConstructor) {
      hookConstructor(emitter, description.ownConstructor, construction);
    } else {
      // Sharing a getter's field saves a word, but is slow if that getter is computed right then.
      const shared = eagerness ? -1 : fields.map((field) => field.mayComeLast).lastIndexOf(true);
      const slot = shared < 0 ? undefined : fields.splice(shared, 1)[0]!.slot;
      last.push(
        slot
          ? emitter.fill('endInSlot', { slot, construction })
          : emitter.fill('endField', { construction, name: emitter.uniqueName('end') }),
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
    const expression = emitter.call('ready', emitter.fill('thisClass'));
    last.push(emitter.fill('recordField', { name: emitter.uniqueName('ready'), expression }));
  }

  // The fields come first, so that the user's own initialisers can read cached members at full speed.
  const first = fields.map((field) => emitter.fill('slot', { slot: field.slot }, field.static));
  records.finish(first, last);
}

function hookConstructor<N>(
  emitter: Emitter<N>,
  { node, exits }: ConstructorDescription<N>,
  construction: Hole<N>,
): void {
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
