import type { CachedClass, CachedMember } from './analyze.ts';
import type { Emitter } from './emitter.ts';
import { Names, stemOf } from './names.ts';
import { Records, type RecordName } from './records.ts';

/** A private field that a lowered member needs. */
export interface Slot {
  name: string;
  static: boolean;
  /** The runtime can keep this one's value elsewhere until the field exists. */
  mayComeLast: boolean;
}

/** Whether the member is a lowered getter with no options, whose whole state is one field. */
export function isBare<N>({ description, options, kept }: CachedMember<N>): boolean {
  return description.kind === 'getter' && !options && !kept;
}

/** The state of one class's rewrite. */
export class Lowering<N> {
  readonly records: Records<N>;
  readonly slots: Slot[] = [];
  readonly privateNames: Names;
  /** A base class or a subclass may have any public name, so these always get the marker. */
  readonly methodNames: Names;
  private readonly memberRecords = new Map<CachedMember<N>, RecordName<N>>();

  constructor(
    readonly emitter: Emitter<N>,
    readonly subject: CachedClass<N>,
  ) {
    const { marker, spells } = emitter;
    this.privateNames = new Names(marker, (name) => name === 'constructor' || spells(`#${name}`));
    this.methodNames = new Names(marker, () => true);
    this.records = new Records(emitter, subject, this.privateNames, this.methodNames);
  }

  /** Declares a private field, and gives its name. */
  addSlot(wanted: string, isStatic: boolean, mayComeLast: boolean = false): string {
    const name = this.privateNames.take(wanted);
    this.slots.push({ name, static: isStatic, mayComeLast });
    return name;
  }

  recordOf(member: CachedMember<N>): RecordName<N> {
    const record =
      this.memberRecords.get(member) ?? this.records.name(stemOf(member.description.key));
    this.memberRecords.set(member, record);
    return record;
  }
}
