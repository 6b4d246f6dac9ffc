import { refuse } from '../core/errors.ts';
import { METHOD, PRIVATE, nameOf, type DropReason, type Setter } from '../core/member.ts';
import type { Access } from '../core/slot.ts';
import { afterSet, type Settable } from '../members/setter.ts';
import { TableMember } from '../members/table-member.ts';
import { FULL, pathOf, type Path } from '../members/table.ts';
import type { Policy } from './options.ts';
import { PolicyTable, type PolicyEntry } from './policy-table.ts';

/** A getter or method with options, whose values stay in this process. */
export class PolicyMember extends TableMember implements Settable {
  declare policy: Policy;
  declare storesOnSet: boolean;
  declare onDelete?: ((self: object) => void) | undefined;
  /** A compiled getter's value field. It gets a copy of the value when a hit needs no check. */
  declare mirror?: Access | undefined;
  declare private sharedTable?: PolicyTable;

  /** Takes the checked options. Nothing else may be called before this. */
  adopt(policy: Policy): this {
    this.policy = policy;
    this.label = policy.name;
    this.onDelete = policy.onDelete;
    this.storesOnSet = !!policy.onSet && policy.onSet !== 'invalidate';
    if (policy.shared) this.sharedTable = new PolicyTable(policy, true);
    return this;
  }

  /** Compiled code passes the table that it found in the receiver, which saves looking it up. */
  override get(self: object, table?: PolicyTable): unknown {
    if (table === undefined) return this.call(self);
    const entry = table.root;
    return this.usable(table, entry, self) ? entry.value : this.miss(table, [], self, []);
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
      mirrored ? (value) => mirror(holder, value, true) : undefined,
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
    let fresh = !table.expired(entry);
    const before = entry.deps;
    if (fresh && before !== undefined) {
      const now = this.depsOf(self);
      // `deps` is the user's code, and may have dropped or replaced the entry.
      if (entry.deps !== before || !table.holds(entry)) return false;
      fresh = now.length === before.length;
      for (let i = 0; fresh && i < now.length; i++) fresh = Object.is(now[i], before[i]);
    }
    if (!fresh) table.remove(entry);
    return fresh;
  }

  private depsOf(self: unknown): readonly unknown[] {
    const deps = this.policy.deps!(self);
    return Array.isArray(deps) ? deps : refuse(nameOf(this), 'option "deps" must return an array.');
  }

  protected override touch(table: PolicyTable, entry: PolicyEntry): void {
    table.touch(entry);
  }

  /** Dependencies are noted before the computation, so a change during it is not missed. */
  protected override begin(entry: PolicyEntry, self: unknown): void {
    if (this.policy.deps) entry.deps = [...this.depsOf(self)];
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
