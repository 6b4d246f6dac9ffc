import { refuse } from '../../language/errors.ts';
import { STATIC, nameOf } from '../../program/member.ts';
import { classOf } from '../../language/objects.ts';
import { state } from '../../program/state.ts';
import { encodeId, encodeKey } from './format.ts';
import type { StoreHost } from './host.ts';
import { ledgerOf, type Claim, type Ledger } from './ledger.ts';
import { deepTrace, watchNamesakes } from './namesakes.ts';
import { Writer } from './writer.ts';

const textOf = (code: unknown): string =>
  typeof code === 'function' ? Function.prototype.toString.call(code) : '';

/** The names that minifiers give, and those that compilers give to what has none. */
function looksMadeUp(name: string, code: unknown): boolean {
  return (
    /^(bound )*([\w$]{1,2}(\$\d+)?|_?(class|default)(This|_?\d*))$|_default\d*$/.test(name) ||
    // Only a large bundle runs out of two letters. It has no space before a `{` or a `=>`.
    (name.length === 3 && /^[^{>]*[\w$)](\{|=>)/.test(textOf(code)))
  );
}

/** A function that is memoized twice in the same way is one writer. */
const memoized: WeakMap<
  Ledger,
  WeakMap<object, [source: string, Writer]>
> = /* @__PURE__ */ new WeakMap();

/** Which key a call has, and who writes it. */
export class Naming {
  private readonly ledger: Ledger;
  private readonly definition = new Error();
  private readonly trace = deepTrace();
  private readonly subclasses = new WeakMap<Function, Writer>();
  private readonly subclassClaims = new Map<string, Claim>();
  private readonly definedAt: number;
  private own: Writer | undefined;
  private findNamesake: ((time: number) => string | undefined) | undefined;
  private toldOfRenaming = false;

  constructor(
    private readonly host: StoreHost,
    private readonly report: (error: unknown) => void,
  ) {
    if (host.owner !== undefined) this.requireName(host.label ?? host.owner);
    this.ledger = ledgerOf(host.policy.store!);
    this.definedAt = this.ledger.definitions = (this.ledger.definitions ?? 0) + 1;
    this.ledger.unclaimed.push(() => (host.label ?? host.owner) && (this.own ??= this.identify()));
  }

  /** A nameless class would share its keys with every other one. */
  private requireName(name: string | undefined): string {
    return name && name !== 'default'
      ? name
      : refuse(nameOf(this.host), 'option "store" needs a named class, or the option "name".');
  }

  keyOf(self: unknown, keys: unknown[]): string {
    const { host } = this;
    const { shared } = host.policy;
    this.requireName(host.label ?? host.owner);
    let scope = 'static';
    if (shared) {
      const id = shared === true ? 'all' : encodeId(nameOf(host), shared(self));
      scope = host.flags & STATIC ? `static/${id}` : id;
    } else if (this.isSubclass(self) && self.name !== (host.home as Function).name) {
      scope += ` ${JSON.stringify(this.requireName(self.name))}`;
      this.checkRenaming(self.name, 'Turn on "keepNames" in esbuild.');
    }
    if (host.label === undefined) this.checkDefaultName();
    return encodeKey(nameOf(host), scope, keys);
  }

  private checkDefaultName(): void {
    const { host, ledger } = this;
    if (!host.ownerIsWritten)
      this.checkRenaming(host.owner!, 'Add the plugin, or the option "name".');
    // The entries of any other writer are marked as its own.
    if ((this.own ??= this.identify()).trust !== 'written') return;
    if (!this.findNamesake) {
      const all = (ledger.namesakes ??= new Map());
      const name = `${host.flags & STATIC} ${nameOf(host)}`;
      if (!all.has(name)) all.set(name, { byCode: new Map() });
      const code = textOf(host.home && classOf(host.home)) + textOf(host.original ?? host.body);
      this.findNamesake = watchNamesakes(all.get(name), code, this.trace, this.definedAt);
    }
    const problem = this.findNamesake(ledger.definitions!);
    if (problem) this.tell(problem);
  }

  /** esbuild, and so tsx, may call the class `Prices` `_Prices`, for a while or for good. */
  private checkRenaming(name: string, fix: string): void {
    if (this.toldOfRenaming || !/^_[A-Z]/.test(name)) return;
    this.toldOfRenaming = true;
    this.tell(
      `its store keys say "${name}", which looks like a compiler's name for ${name.slice(1)}. Reads and deletions would miss the entries of other builds. ${fix}`,
    );
  }

  private tell(problem: string): void {
    this.report(new TypeError(`cachedprop: ${nameOf(this.host)}: ${problem}`));
  }

  private isSubclass(self: unknown): self is Function {
    const { home } = this.host;
    return (
      typeof self === 'function' &&
      Object.prototype.isPrototypeOf.call(home, self) &&
      self !== state.levels.get(home!)?.standIn
    );
  }

  writerOf(self: unknown): Writer {
    for (const claim of this.ledger.unclaimed.splice(0)) claim();
    const own = (this.own ??= this.identify());
    if (this.host.policy.shared || !this.isSubclass(self)) return own;
    if (!this.subclasses.has(self)) this.subclasses.set(self, this.identifySubclass(self, own));
    return this.subclasses.get(self)!;
  }

  /** The files and positions that led to the definition: they tell apart code that reads alike. */
  private get place(): string {
    const frames = String(this.definition.stack).replace(/.*[( ]node:.*/g, '');
    return String(frames.match(/[^\s(/\\]+:\d+:\d+/g));
  }

  private identify(): Writer {
    const { host } = this;
    const { key, label, owner, policy } = host;
    const { claims } = this.ledger;
    const name = nameOf(host);
    const body = host.original ?? host.body;
    const source = [body, policy.key, policy.around].map(textOf).join();
    // Only `memoize` labels a member with its key.
    if (!policy.name && label === key && owner === undefined) {
      return this.identifyFunction(name, body, source);
    }
    if (label !== undefined) {
      // A function may have this name too, and must know that the entries are not all its own.
      return new Writer('written', '', /^[\w$]+$/.test(name) ? claims : undefined, name);
    }
    const home = host.home && classOf(host.home);
    const claim = `${host.flags & STATIC} ${name}`;
    if (!host.ownerIsWritten && looksMadeUp(owner!, home)) {
      return new Writer('madeUp', source + textOf(home) + this.place, claims, claim);
    }
    return typeof key === 'symbol'
      ? new Writer('common', source, claims, claim)
      : new Writer('written');
  }

  private identifyFunction(name: string, body: Function, source: string): Writer {
    const { ledger } = this;
    if (!memoized.has(ledger)) memoized.set(ledger, new WeakMap());
    const known = memoized.get(ledger)!.get(body);
    if (known?.[0] === source) return known[1];
    const madeUp = looksMadeUp(name, body);
    // A bound function does not show its text.
    const place = madeUp || textOf(body).includes('[native code]') ? this.place : '';
    const writer = new Writer(madeUp ? 'madeUp' : 'common', source + place, ledger.claims, name);
    memoized.get(ledger)!.set(body, [source, writer]);
    return writer;
  }

  private identifySubclass(subclass: Function, own: Writer): Writer {
    const { name } = subclass;
    const madeUp = looksMadeUp(name, subclass);
    // A class decorator's stand-in for the class has the class's name, and shares its entries.
    if (!madeUp && name === (this.host.home as Function).name) return own;
    // Lowered static fields are not in the class's text.
    const fields = Object.values(Object.getOwnPropertyDescriptors(subclass))
      .map(({ value }): unknown => value)
      .filter((value) => typeof value === 'string');
    const source = own.source + textOf(subclass) + fields.join() + (madeUp ? this.place : '');
    const trust = madeUp ? 'madeUp' : own.trust;
    const claims = trust === 'written' ? this.subclassClaims : this.ledger.claims;
    return new Writer(trust, source, claims, `${nameOf(this.host)} ${name}`);
  }
}
