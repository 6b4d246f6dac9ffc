// `detectStale` as a project uses it: turned on in a set-up file, for every test.
import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { writeFiles } from '../support/shell.ts';

const SET_UP = `import { detectStale } from 'cachedprop/testing';
  detectStale();`;

const SUITE = `import { cached, invalidate } from 'cachedprop';
  class Cart {
    prices = [3, 4];
    tax = 0;
    @cached get count() { return this.prices.length; }
    @cached get summary() { return { tax: this.tax, since: new Date(0), tags: new Set(['a']) }; }
    @cached priceAt(index: number) { return this.prices[index]; }
    reprice(price: number) { this.prices = [price]; invalidate(this, 'count'); }
  }
  const read = (cart: Cart) => [cart.count, cart.summary, cart.priceAt(0)];
  test.each([
    ['a push', (cart: Cart) => cart.prices.push(5)],
    ['a plain field', (cart: Cart) => (cart.tax = 1)],
    ['a forgotten invalidate', (cart: Cart) => cart.reprice(9)],
    ['nothing', () => {}],
  ])('%s', (_, change) => {
    const cart = new Cart();
    read(cart);
    change(cart);
    expect(read(cart)).toHaveLength(3);
  });`;

test.each([
  [
    'vitest',
    'vitest run --globals stale.test',
    'vitest.config.js',
    'plugins:',
    'test: { setupFiles: ["./src/set-up.ts"] }, plugins:',
  ],
  [
    'jest-swc',
    'jest --cacheDirectory .cache stale.test',
    'jest.config.js',
    'transform:',
    'setupFiles: ["./src/set-up.ts"], transform:',
  ],
])('%s fails just the three tests that leave a value stale', async (name, command, ...config) => {
  const project = new Project(name);
  project.edit(...config);
  writeFiles(project.folder, { 'src/set-up.ts': SET_UP, 'src/stale.test.ts': SUITE });
  const output = await project.run(command).catch(String);
  expect(output).toMatch(/Cart\.count is stale[^]*Cart\.summary is stale[^]*At \.tax: 0 is cached/);
  expect(output).toContain('Cart.priceAt(0) is stale');
  expect(output).toMatch(/3 failed\W+1 passed/);
});
