// What each kind of member does on a frozen object. Each is read, the input goes from 1 to 2,
// and it is read again: on an object frozen before the first read, and on one frozen after it.
import { cached, invalidate, prime, tracked } from 'cachedprop';

let input = 1;
let now = 0;
let fails = false;
Date.now = () => now;

class Source {
  @tracked accessor value = 1;
}
const source = new Source();

const load = () => (fails ? Promise.reject(new Error('failed')) : Promise.resolve(input));

class Model {
  @cached get bare() {
    return input;
  }
  set bare(value) {
    input = value;
  }
  @cached({ ttl: 10 }) get timed() {
    return input;
  }
  @cached({ deps: () => [input] }) get dependent() {
    return input;
  }
  @cached({ name: 'named' }) get named() {
    return input;
  }
  @cached get following() {
    return source.value;
  }
  @cached get leaving() {
    return input === 1 ? source.value : input;
  }
  @cached get promised() {
    return load();
  }
  @cached({ ttl: 10 }) get timedPromise() {
    return load();
  }
  @cached({ name: 'namedPromise' }) get namedPromise() {
    return load();
  }
  @cached get freezing() {
    Object.freeze(this);
    return input;
  }
  @cached method() {
    return input;
  }
  @cached({ ttl: 10 }) timedMethod() {
    return input;
  }
  @cached fetch() {
    return load();
  }
  reset() {
    invalidate(this, 'bare');
  }
}

const STEPS: Record<string, [read: (model: Model) => unknown, then: (model: Model) => unknown]> = {
  'a bare getter': [(model) => model.bare, () => {}],
  'a getter with options': [(model) => model.named, () => {}],
  'a method': [(model) => model.method(), () => {}],
  'a getter that freezes': [(model) => model.freezing, () => {}],
  invalidate: [(model) => model.bare, (model) => invalidate(model, 'bare')],
  'invalidate in the class': [(model) => model.bare, (model) => model.reset()],
  'invalidate with options': [(model) => model.named, (model) => invalidate(model)],
  'invalidate a method': [(model) => model.method(), (model) => invalidate(model, 'method')],
  'a setter': [(model) => model.bare, (model) => (model.bare = 2)],
  prime: [(model) => model.bare, (model) => prime(model, 'bare', 2)],
  ttl: [(model) => model.timed, () => (now += 10)],
  'ttl on a method': [(model) => model.timedMethod(), () => (now += 10)],
  deps: [(model) => model.dependent, () => {}],
  'a rejection': [(model) => model.promised, () => {}],
  'a rejection with options': [(model) => model.timedPromise, () => {}],
  'a rejection with a name': [(model) => model.namedPromise, () => {}],
  'a rejection in a method': [(model) => model.fetch(), () => {}],
  'tracked state': [(model) => model.following, () => (source.value = 2)],
  'tracked state that is no longer read': [
    (model) => model.leaving,
    (model) => ((source.value = 2), model.leaving),
  ],
};

async function outcome(name: string, early: boolean): Promise<unknown> {
  const [read, then] = STEPS[name]!;
  const model = new Model();
  [input, source.value, fails] = [1, 1, name.includes('rejection')];
  try {
    if (early) Object.freeze(model);
    const first = read(model);
    Object.freeze(model);
    await Promise.resolve(first).catch(() => {});
    [input, fails] = [2, false];
    then(model);
    return await read(model);
  } catch (error) {
    return String(error);
  }
}

export default async function () {
  const outcomes: Record<string, unknown[]> = {};
  for (const name in STEPS)
    outcomes[name] = [await outcome(name, true), await outcome(name, false)];
  console.log(JSON.stringify(outcomes));
}
