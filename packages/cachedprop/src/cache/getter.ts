// A getter with no options, compiled or not. Its whole state on a receiver is one field, which holds
// `undefined` while it is empty, a plain value, or an answer: a function that the read calls.
import { cycleError, unwinding } from './cycle.ts';
import { ABSENT, type Field } from '../program/field.ts';
import { TRACKED, type Body, type Member } from '../program/member.ts';
import { isPromise, quieten, watch } from '../language/promises.ts';
import { state } from '../program/state.ts';
import { mayStore } from '../language/values.ts';
import { COMPUTING, NO_NODE, Node, OUTDATED, begin, end, noteHit, rethrow } from '../graph/node.ts';
import { retire, shared, tracking, wasRecorded } from '../graph/node.ts';
import { Declared } from './declared.ts';

/** Gives the getter's value. Its node is a property, so that a debugger shows it. */
type Answer = { (self: object): unknown; node?: Node };

export const nodeIn = (held: unknown): Node | undefined =>
  typeof held === 'function' ? (held as Answer).node : undefined;

/** Whether a result can go straight into the field: it is no promise, generator or function. */
function isPlain(value: unknown): boolean {
  if (typeof value !== 'object') return value !== undefined && typeof value !== 'function';
  try {
    return value === null || !('then' in value || Symbol.toStringTag in value);
  } catch {
    return false;
  }
}

const recompute = (node: Node): unknown => (node.member as Getter).read(node.self as object, node);

const dropIfRejected = {
  forget(node: Node, promise: unknown): void {
    if (node.value === promise) node.kept = false;
  },
};

/** Ends a computation that has a node, and gives what readers get. */
function conclude(node: Node, value: unknown, returned: boolean): unknown {
  const kept = returned && node.checked === COMPUTING && mayStore(value);
  if (kept && isPromise(value)) value = watch(value, dropIfRejected, node);
  end(node, kept, kept ? value : undefined);
  if (kept) tracking.inspector?.computed(node, node.self);
  return value;
}

export class Getter extends Declared implements Member {
  /** Computes the value, for a receiver whose field is empty or absent, or else again for its node. */
  declare read: (self: object, node?: Node) => unknown;
  /**
   * The receivers whose computations threw, and which may still look busy. One is added with no call
   * and no literal, since after a stack overflow nothing else may get to run.
   */
  private thrown: object[] = [];

  /** What the field holds during a first computation. */
  private readonly busy: Answer = (self) => this.reenter(self);

  override bind(owner: string | undefined, body: Body, field: Field): void {
    super.bind(owner, body, field);
    const { busy } = this;
    const run = body.call.bind(body);
    // Bound, since V8 then keeps these out of `read`, which would grow too large to be inlined.
    const load = this.load.bind(this);
    const open = this.open.bind(this);
    const settle = this.settle.bind(this);
    // A closure: where V8 inlines it, `field` and `run` are constants, and it inlines those too.
    this.read = (self, again) => {
      const usual = again === undefined && this.isUsual() && field(self, busy) !== ABSENT;
      if (!usual && again === undefined && load(self) !== undefined) return this.get(self);
      const outer = tracking.current;
      let node: Node | undefined;
      let running = true;
      tracking.current = NO_NODE;
      try {
        if (again !== undefined) begin(again);
        else if (!usual) open(self);
        const value = run(self);
        node = tracking.current;
        tracking.current = outer;
        running = false;
        if (again !== undefined && node === again) return conclude(again, value, true);
        if (!(usual && node === NO_NODE && state.enabled && isPlain(value))) {
          return settle(self, node, value, true);
        }
        const held = field(self, value);
        // It was invalidated or primed meanwhile.
        if (held !== busy) field(self, held);
        return value;
      } catch (error) {
        if (running) {
          node = tracking.current;
          tracking.current = outer;
        }
        this.thrown[this.thrown.length] = self;
        throw this.fail(self, node, error);
      }
    };
  }

  /** Whether an empty field means that nothing is cached, and a plain value needs no node. */
  private isUsual(): boolean {
    return this.offField === undefined && !this.needsNode();
  }

  private needsNode(): boolean {
    return (this.flags & TRACKED) !== 0 || tracking.inspector !== undefined;
  }

  /** Starts a first computation, where that takes more than marking the field. */
  private open(self: object): void {
    if (!this.needsNode()) return this.save(self, this.busy);
    const node = new Node();
    this.save(self, this.answerFrom(node, self));
    begin(node);
  }

  /** Ends a computation, and gives what readers get. `node` is its reader at the end. */
  private settle(self: object, node: Node | undefined, value: unknown, returned: boolean): unknown {
    if (!wasRecorded(node)) return (this.forget(self, this.busy), value);
    if (node.member === undefined) {
      // A first computation. If the field is no longer busy, it was invalidated or primed meanwhile.
      const wanted = this.load(self) === this.busy;
      if (node === NO_NODE) return wanted && returned ? this.keep(self, value) : value;
      const answer = this.answerFrom(node, self);
      if (wanted) this.save(self, answer);
      else node.checked = OUTDATED;
    }
    return conclude(node, value, returned);
  }

  private fail(self: object, node: Node | undefined, error: unknown): unknown {
    // It has ended already if the error came from the inspector.
    if (node !== undefined && node.checked < 0) this.settle(self, node, undefined, false);
    this.releaseThrown();
    return unwinding(this, self, error);
  }

  private releaseThrown(): void {
    for (const self of this.thrown) {
      const node = nodeIn(this.load(self));
      if (node?.checked === COMPUTING) retire(node);
      this.forget(self, this.busy);
    }
    this.thrown = [];
  }

  /** A read of a receiver that looks busy. */
  private reenter(self: object): unknown {
    if (!this.thrown.length) throw cycleError(this, self);
    this.releaseThrown();
    return this.get(self);
  }

  /** Makes a node the receiver's, and gives the answer for the field. */
  private answerFrom(node: Node, receiver: object): Answer {
    node.member = this;
    node.self = receiver;
    node.again = recompute;
    const answer: Answer = (self) => {
      if (node.checked === COMPUTING) return this.reenter(self);
      if ((node.checked === tracking.clock || shared.tracker!.holds(node, true)) && node.kept) {
        noteHit(node, self);
        return node.value;
      }
      rethrow(node);
      return this.read(self, node);
    };
    answer.node = node;
    return answer;
  }

  /** Stores a value that follows nothing, and gives what readers get. */
  private keep(self: object, value: unknown): unknown {
    if (!mayStore(value)) return (this.save(self), value);
    const kept = isPromise(value) ? watch(value, this, self) : value;
    const boxed = kept === undefined || typeof kept === 'function';
    this.save(self, boxed ? () => kept : kept);
    return kept;
  }

  /** Empties the field if it still holds this. */
  forget(self: object, held: unknown): void {
    if (this.load(self) === held) this.save(self);
  }

  get(self: object): unknown {
    const held = this.load(self);
    return held === undefined ? this.read(self) : typeof held === 'function' ? held(self) : held;
  }

  peek(self: object): { value: unknown } | undefined {
    const held = this.load(self);
    const node = nodeIn(held);
    if (node) return node.kept && shared.tracker!.holds(node) ? node : undefined;
    return held === undefined || held === this.busy ? undefined : { value: this.get(self) };
  }

  put(self: object, value: unknown): void {
    const node = shared.tracker?.primed(this, nodeIn(this.load(self)));
    if (!node) return quieten(this.keep(self, value), value);
    this.save(self, this.answerFrom(node, self));
    node.kept = mayStore(value);
    if (node.kept) {
      node.value = isPromise(value) ? watch(value, dropIfRejected, node) : value;
      quieten(node.value, value);
    }
  }

  drop(self: object): void {
    retire(nodeIn(this.load(self)));
    this.save(self);
  }
}
