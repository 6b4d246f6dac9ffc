import { TURN_ON_PLUGIN, refuse } from '../language/errors.ts';
import { EAGER, PRIVATE, type Member } from '../program/member.ts';
import { chainOf, classOf, ownerOf } from '../language/objects.ts';
import { propertiesOf, readProperty } from './properties.ts';
import { levelOf, membersOf, openLevel } from '../program/registry.ts';
import { state } from '../program/state.ts';
import { untracked } from '../graph/untracked.ts';

/** Compiled code passes this for `@eager` on a class, 1 for eager getters only, and 0 for neither. */
export const EAGER_CLASS = 2;

/** What constructing one class computes, and when. */
interface Schedule {
  revision: number;
  /** The prototype of the most derived class that uses cachedprop. */
  last: object | undefined;
  getters: Member[];
}

const schedules: WeakMap<object, Schedule> = /* @__PURE__ */ new WeakMap();

function scheduleFor(prototype: object): Schedule {
  let schedule = schedules.get(prototype);
  if (schedule?.revision !== state.revision) {
    const last = chainOf(prototype).find((link) => levelOf(link) ?? levelOf(classOf(link) ?? link));
    if (last && !levelOf(last)?.hooked && chainOf(last).some((link) => levelOf(link)?.eager)) {
      refuse(
        classOf(last)?.name ?? 'a subclass',
        `it extends an eager class and has cached members that were not compiled, so it must carry @eager itself. Or, unless they are from defineCached: ${TURN_ON_PLUGIN}`,
      );
    }
    const getters = propertiesOf(prototype)
      .filter(({ eager }) => eager)
      .map(({ member }) => member)
      // An override that is not cached may belong to a class whose fields do not exist yet.
      .filter(({ flags, key, home }) => flags & PRIVATE || ownerOf(prototype, key) === home);
    schedules.set(prototype, (schedule = { revision: state.revision, last, getters }));
  }
  return schedule;
}

/** Hears of the end of one class's constructor. Compiled code calls `end`. */
export class Construction {
  private readonly prototype: object;
  private readonly eager: boolean;
  /** The schedule of the class itself, which saves its own instances a look-up. */
  private own: Schedule | undefined;

  constructor(owner: Function, eagerness: number) {
    this.prototype = owner.prototype;
    const level = openLevel(this.prototype);
    level.hooked = true;
    level.eager ||= eagerness > 0;
    level.eagerAll ||= eagerness === EAGER_CLASS;
    this.eager = chainOf(this.prototype).some((link) => state.levels.get(link)?.eager);
  }

  end(self: object): void {
    if (this.eager) this.compute(self);
  }

  private compute(self: object): void {
    // A constructor may return any object, and that need not be one of ours.
    const prototype = Object.getPrototypeOf(self) ?? self;
    let schedule = this.own;
    if (prototype !== this.prototype) schedule = scheduleFor(prototype);
    else if (schedule?.revision !== state.revision) schedule = this.own = scheduleFor(prototype);
    if (schedule.last !== this.prototype) return;
    const { getters } = schedule;
    // Whoever constructs the object has not asked for these, and must not follow what they read.
    untracked(() => getters.forEach((member) => readProperty(self, member)));
  }
}

/** Ends a class's definition: evaluates the options that wait, then computes eager statics. */
export function ready(owner: Function): void {
  membersOf(owner.prototype ?? owner);
  for (const member of membersOf(owner)) startEager(member, () => readProperty(owner, member));
}

/** Gives a static getter its one turn to be computed, if it is eager. */
export function startEager(member: Member & { started?: boolean }, read: () => unknown): void {
  if (!(member.flags & EAGER) || member.started) return;
  member.started = true;
  untracked(read);
}
