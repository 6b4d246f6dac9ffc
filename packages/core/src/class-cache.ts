import type { CachedClass, CachedMember } from './analyze.ts';
import type { Emitter } from './emitter.ts';
import type { Code, Hole } from './plan.ts';
import type { Records } from './records.ts';

/** A private field that a lowered member needs. */
export interface Field {
  slot: string;
  static: boolean;
  /** The runtime can keep this one's value elsewhere until the field exists. */
  mayComeLast: boolean;
}

/** The one record that a class's lowered members share: their list, and the way to their fields. */
export class ClassCache<N> {
  readonly reference: Hole<N>;
  /** The class has `@tracked` state, so its getters are likely to follow some. */
  readonly tracked: boolean;
  readonly fields: Field[] = [];
  private readonly name: string;
  private readonly indexes: Map<CachedMember<N>, number>;
  private readonly declarations: Code<N>[] = [];
  private readonly swaps: Code<N>[] = [];
  private readonly slots = new Map<CachedMember<N>, string>();

  constructor(
    private readonly emitter: Emitter<N>,
    private readonly records: Records<N>,
    { members, fields }: CachedClass<N>,
  ) {
    const lowered = members.filter(({ kept }) => !kept);
    this.name = `${emitter.uniqueName('cache')}_class`;
    this.reference = records.reference(this.name);
    this.tracked = fields.length > 0 || lowered.some(({ tracked }) => tracked);
    this.indexes = new Map(lowered.map((member, index) => [member, index]));
  }

  get size(): number {
    return this.indexes.size;
  }

  indexOf(member: CachedMember<N>): number {
    return this.indexes.get(member)!;
  }

  /** The name of the member's field. */
  slotOf(member: CachedMember<N>): string {
    const { key } = member.description;
    const slot =
      this.slots.get(member) ??
      this.emitter.uniqueName(key.kind === 'computed' ? 'computed' : key.name);
    this.slots.set(member, slot);
    return slot;
  }

  memberOf(member: CachedMember<N>): Code<N> {
    return this.emitter.fill('member', { cache: this.reference, at: this.indexOf(member) });
  }

  /** Whether the member is a getter whose field holds its value and nothing else. */
  isBare({ description, options, kept }: CachedMember<N>): boolean {
    return description.kind === 'getter' && !options && !kept && !this.tracked;
  }

  /** Takes the members in their order. */
  add(member: CachedMember<N>, declaration: Code<N>, mirror?: string): void {
    const at = this.indexOf(member);
    this.declarations.push(declaration);
    this.addField(member, this.slotOf(member), at);
    if (mirror) this.addField(member, mirror, this.emitter.fill('mirrorOf', { at }));
  }

  private addField(member: CachedMember<N>, slot: string, at: Hole<N>): void {
    const { emitter } = this;
    const { static: isStatic, key } = member.description;
    const mayComeLast = this.isBare(member) && !isStatic && key.kind !== 'private';
    this.fields.push({ slot, static: isStatic, mayComeLast });
    this.swaps.push(emitter.fill('swap', { at, slot }));
  }

  /** The first read of the bare getters, if there are any. */
  private read(): Hole<N> {
    const { emitter } = this;
    const runs = [...this.indexes]
      .filter(([member]) => this.isBare(member))
      .map(([, at]) => emitter.fill('run', { at }));
    if (!runs.length) return [];
    const run = runs.length > 1 ? emitter.fill('runEach', { runs }) : emitter.fill('runOnly');
    return emitter.fill('read', { busy: emitter.helper('busy'), run });
  }

  define(): void {
    const { emitter, records, declarations, swaps } = this;
    const members = [...this.indexes.keys()];
    if (!members.length) return;
    const absent = emitter.helper('absent');
    const cache = emitter.fill('cache', {
      members: declarations,
      absent,
      swaps,
      read: this.read(),
    });
    // A minifier drops a private getter that nothing reads, but `@eager` and `invalidate` still need it.
    const pure = members.every(
      ({ options, description }) => !options && description.key.kind !== 'private',
    );
    records.define(this.name, pure, (owner) =>
      emitter.call('defineCache', owner, records.className, cache),
    );
  }
}
