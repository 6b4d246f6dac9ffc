import { refuse } from '../base/errors.ts';
import { METHOD, PRIVATE, nameOf, type DropReason, type Setter } from '../base/member.ts';
import { ABSENT, type Access } from '../base/slot.ts';
import { afterSet } from '../members/setter.ts';
import { TableMember } from '../members/table-member.ts';
import { FULL, pathOf, type Path } from '../members/table.ts';
import { depsCheck, type DepsCheck } from './deps.ts';
import type { Policy } from './options.ts';
import { PolicyTable, type PolicyEntry } from './policy-table.ts';

/** A getter or method with options, whose values stay in this process. */
export class PolicyMember extends TableMember {
  declare policy: Policy;
  declare storesOnSet: boolean;
  declare onDelete?: ((self: object) => void) | undefined;
  /** A compiled getter's value field. It gets a copy of the value when a hit needs no check. */
  declare mirror?: Access | undefined;
  declare private sharedTable?: PolicyTable;
  declare private depsHold: DepsCheck | undefined;

  /** Takes the checked options. Nothing else may be called before this. */
  adopt(policy: Policy): this {
    this.policy = policy;
    this.label = policy.name;
    this.onDelete = policy.onDelete;
    this.storesOnSet = !!policy.onSet && policy.onSet !== 'invalidate';
    this.depsHold = policy.deps && depsCheck(policy.deps);
    if (policy.shared) this.sharedTable = new PolicyTable(policy, true);
    return this;
  }

  /** A getter's read, for compiled code, which passes the table that it found in the receiver. */
  reader(): (self: object, table?: PolicyTable) => unknown {
    const { depsHold } = this;
    if (depsHold && !this.policy.ttl) {
      return (self, table) => {
        const entry = table?.root;
        return entry?.status === FULL && depsHold(entry, self) ? entry.value : this.get(self);
      };
    }
    return (self, table) =>
      table && this.usable(table, table.root, self) ? table.root.value : this.get(self);
  }

  protected override tableOf(self: unknown): PolicyTable | undefined {
    return this.sharedTable ?? (super.tableOf(self) as PolicyTable | undefined);
  }

  protected override createTable(holder: object): PolicyTable {
    const { policy, mirror } = this;
    const mirrored = mirror && !policy.ttl && !policy.deps;
    return new PolicyTable(
      policy,
      !!(this.flags & METHOD),
      mirrored ? (value) => mirror(holder, value, ABSENT) : undefined,
    );
  }

  protected override prefixOf(self: unknown): Path {
    const { shared } = this.policy;
    return typeof shared === 'function' ? [shared(self)] : [];
  }

  protected keysOf(self: unknown, args: unknown[]): unknown[] {
    const { key } = this.policy;
    return key ? [key.apply(self, args)] : args;
  }

  protected override pathOf(self: unknown, args: unknown[]): Path {
    const path = pathOf(this.keysOf(self, args));
    return typeof this.policy.shared === 'function' ? [...this.prefixOf(self), ...path] : path;
  }

  protected override lookUp(
    table: PolicyTable,
    path: Path,
    self: unknown,
  ): PolicyEntry | undefined {
    const entry = table.find(path);
    return entry && this.usable(table, entry, self) ? entry : undefined;
  }

  /** Whether the entry has a fresh value. A stale one is removed. */
  private usable(table: PolicyTable, entry: PolicyEntry, self: unknown): boolean {
    if (entry.status !== FULL) return false;
    const { deps } = entry;
    if (
      !table.expired(entry) &&
      (!this.depsHold || (this.depsHold(entry, self) && table.holds(entry)))
    )
      return true;
    // An entry that `deps` itself has replaced is not the stale one.
    if (entry.deps === deps) table.remove(entry);
    return false;
  }

  protected override touch(table: PolicyTable, entry: PolicyEntry): void {
    table.touch(entry);
  }

  /** Dependencies are noted before the computation, so a change during it is not missed. */
  protected override begin(entry: PolicyEntry, self: unknown): void {
    if (!this.policy.deps) return;
    const deps = this.policy.deps(self);
    if (!Array.isArray(deps)) refuse(nameOf(this), 'option "deps" must return an array.');
    entry.deps = [...deps];
  }

  protected override compute(self: unknown, args: unknown[]): unknown {
    const { around } = this.policy;
    if (!around) return super.compute(self, args);
    // A copy, because the arguments may also be the entry's path.
    return around(() => super.compute(self, args), { name: nameOf(this), self, args: [...args] });
  }

  override drop(self: object, reason: DropReason): void {
    if (reason === 'all' && this.sharedTable) return;
    const table = this.sharedTable ?? this.slot.get(self);
    const prefix = this.prefixOf(self);
    if (this.flags & METHOD) table?.clear(prefix);
    else table?.remove(table.find(prefix));
  }

  wrapSetter(setter: Setter | undefined): Setter | undefined {
    const { onSet } = this.policy;
    if (!setter && !onSet) return undefined;
    if (!setter && this.flags & PRIVATE) {
      refuse(nameOf(this), 'option "onSet" cannot add a setter to a private getter. Declare one.');
    }
    const after = (self: object, value: unknown): void => {
      let next: unknown;
      try {
        if (typeof onSet === 'function') next = onSet(value, self);
      } finally {
        // The setter has run, so the old value goes even if `onSet` throws.
        afterSet(this, self, onSet === 'store' ? [value] : next === undefined ? undefined : [next]);
      }
    };
    return function (value) {
      setter?.call(this, value);
      after(this, value);
    };
  }
}
