import { scratchFile } from '../subject.ts';
import { compile, type Build } from './program.ts';

/**
 * The rest of an application. The engine optimises shared code for what it has seen there, so a
 * program that used one feature alone would get figures that no real one does.
 */
const OTHER_CLASSES = `import { cached, invalidate, tracked } from 'cachedprop';
  class Rate {
    @tracked accessor tax = 1;
    @cached get factor() { return 1 + this.tax; }
  }
  class Order {
    constructor(rate, net) { this.rate = rate; this.net = net; }
    @cached get gross() { return this.net * this.rate.factor; }
    @cached times(count) { return this.gross * count; }
  }
  class Page {
    constructor(size) { this.size = size; }
    resize(size) { this.size = size; invalidate(this, 'area'); }
    @cached get area() { return this.size * 2; }
    @cached get note() { return undefined; }
    @cached get loaded() { return Promise.resolve(this.size); }
    @cached get broken() { throw this; }
    @cached title() { return 'page ' + this.size; }
  }
  class Feed {
    constructor(size) { this.size = size; }
    @cached({ ttl: 3_600_000 }) get latest() { return { size: this.size }; }
    @cached({ deps: (self) => [self.size] }) get half() { return this.size / 2; }
    @cached({ dispose() {} }) get socket() { return [this.size]; }
    @cached({ max: 2 }) item(at) { return this.size + at; }
  }

  function same(actual, expected) {
    if (actual !== expected) throw new Error('The mixed program read ' + actual + ', not ' + expected);
  }
  function thrownBy(page) {
    try { page.broken; } catch (thrown) { return thrown; }
  }

  for (let size = 0; size < 2000; size++) {
    const order = new Order(new Rate(), size), page = new Page(size), feed = new Feed(size);
    const proxy = new Proxy(new Page(size), {});
    // First reads and hits, then the same after a change.
    for (let step = 0; step < 4; step++) {
      if (step === 2) {
        order.rate.tax = 2;
        page.resize(size + 1);
        proxy.resize(size + 1);
        feed.size = size + 1;
        invalidate(feed);
      }
      const changes = step >> 1, now = size + changes;
      same(order.times(3), size * (2 + changes) * 3);
      same(page.area + proxy.area, now * 4);
      same(page.note, undefined);
      same(page.loaded, page.loaded);
      same(page.title(), 'page ' + size);
      same(feed.latest.size + feed.half * 2 + feed.socket[0] + feed.item(step), now * 4 + step);
    }
    same(thrownBy(page), page);
    // The engine forgets what it learnt of classes that have been collected.
    globalThis.mixed = [order, page, proxy, feed];
  }`;

const modules = new Map<string, string>();

/** Compiles a program. If it uses cachedprop, it first runs the other classes, built the same way. */
export function compileMixed(source: string, build: Build): string {
  const code = compile(source, build);
  if (!source.includes(`from 'cachedprop'`)) return code;
  const key = `${build.decorators} ${build.target}`;
  if (!modules.has(key)) modules.set(key, scratchFile(compile(OTHER_CLASSES, build)));
  return `import ${JSON.stringify(modules.get(key))};\n${code}`;
}
