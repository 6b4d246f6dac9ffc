import { METHOD, type Body, type Key, type Member, type Setter } from '../base/member.ts';
import type { Policy } from '../options/option.ts';
import type { Steps } from './steps.ts';
import { TableMember } from './table-member.ts';
import type { Watcher } from '../base/promises.ts';
import { descend, type Branch, type Entry, type Place, type Table } from './table.ts';

/** An entry with room for what options note. */
export interface PolicyEntry extends Entry {
  /** `ttl`: when the value was ready. Missing while a promise is pending, which never expires. */
  readyAt?: number | undefined;
  /** `ttl` as a function: this value's own life. */
  life?: number;
  deps?: unknown[] | undefined;
  /** `max`: the member's count of uses when this entry was last used. */
  usedAt?: number;
}

function createEntry(): PolicyEntry {
  return {
    value: undefined,
    below: undefined,
    place: undefined,
    readyAt: undefined,
    deps: undefined,
    usedAt: 0,
  };
}

class PolicyTable implements Table {
  value: unknown;
  hits: number = 0;
  misses: number = 0;
  size: number = 0;
  primitives: Branch['primitives'];
  objects: Branch['objects'];

  /** @param steps Missing if a hit needs the receiver or the arguments. */
  constructor(private readonly steps: Steps | undefined) {}

  /** As `SmallTable.hit`. */
  hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown {
    const { steps } = this;
    const entry = steps && descend(this, count, a, b, c);
    const value = entry?.value;
    if (value === undefined || typeof value === 'symbol') return undefined;
    if (steps!.fresh?.(entry!, undefined) === false) return undefined;
    steps!.served?.(entry!, undefined, undefined!);
    this.hits++;
    return value;
  }
}

/** A getter or method that is put together from its options. */
export class PolicyMember extends TableMember implements Member {
  declare policy: Policy;
  declare storesOnSet?: boolean;
  declare property?: Key;
  declare onDelete?: ((self: object) => void) | undefined;
  declare reset?: () => void;
  declare wrapSetter?: (setter: Setter | undefined) => Setter | undefined;
  declare fulfilled?: Watcher<Place>['fulfilled'];
  /** For `defineCached`, whose setter stands in for one that may be missing. */
  declare lacksSetter?: boolean;
  /** For `defineCached`: the user's function, to which `body` only passes the call on. */
  declare original?: Body | undefined;
  /** `owner` is from the source, where no minifier has been. */
  declare ownerIsWritten?: boolean | undefined;
  /** A hit on a method needs its receiver or its arguments. */
  declare guarded?: boolean;
  /** Told once a compiled member's options have been applied. */
  declare composed?: () => void;
  /** The wrapped setter of a compiled private getter. */
  declare set?: Setter | undefined;
  override steps: Steps = {};
  protected readonly createEntry: () => Entry = createEntry;

  /** A getter's value, or `undefined` to say "take the long way". Compiled code passes the entry. */
  hit: (self: object, entry: Entry | undefined) => unknown = () => undefined;

  createTable(keyed: boolean = !!(this.flags & METHOD)): Table {
    if (keyed) return new PolicyTable(this.guarded ? undefined : this.steps);
    const entry: PolicyEntry = { value: undefined, readyAt: undefined, deps: undefined };
    return entry;
  }
}
