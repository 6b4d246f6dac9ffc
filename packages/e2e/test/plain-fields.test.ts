// Compiled plain fields under the test runners, and under a minifier that renames properties.
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { expectReport } from '../support/report.ts';
import { writeFiles } from '../support/shell.ts';

/** The tests named `differ` must fail, so that the runner prints its diff. */
const SUITE = `import assert from 'node:assert/strict';
  import { cached, tracked } from 'cachedprop';

  class Item {
    @tracked price = 3;
  }
  class Cart {
    @tracked tax = 1;
    @tracked items = [new Item()];
    @tracked notes = { tags: ['a'] };
    @tracked extras = new Map([['bag', { price: 1 }]]);
    @tracked codes = new Set([1]);
    @cached get total() { return this.items[0].price * this.tax; }
  }

  const COMPARISONS = {
    toEqual: (a, b) => expect(a).toEqual(b),
    toStrictEqual: (a, b) => expect(a).toStrictEqual(b),
    'node:assert': assert.deepEqual,
  };
  const CHANGES = {
    'a field': (cart) => (cart.tax = 999),
    'a pushed item': (cart) => cart.items.push(999),
    'a field of an item': (cart) => (cart.items[0].price = 999),
    'a nested array': (cart) => cart.notes.tags.push(999),
    'an entry of a map': (cart) => cart.extras.set('box', 999),
    'a value in a map': (cart) => (cart.extras.get('bag').price = 999),
    'a set': (cart) => cart.codes.add(999),
  };

  describe.each(Object.keys(COMPARISONS))('%s', (name) => {
    describe.each(Object.keys(CHANGES))('%s', (change) => {
      const changed = (cart) => (cart.total, CHANGES[change](cart), cart);
      test('alike', () => COMPARISONS[name](changed(new Cart()), changed(new Cart())));
      test('differ', () => COMPARISONS[name](changed(new Cart()), new Cart()));
    });
  });

  test('a snapshot', () => {
    const cart = new Cart();
    cart.notes.tags.push('b');
    expect(cart).toMatchSnapshot();
  });`;

const SNAPSHOT = `Cart {
  "codes": Set {
    1,
  },
  "extras": Map {
    "bag" => {
      "price": 1,
    },
  },
  "items": [
    Item {
      "price": 3,
    },
  ],
  "notes": {
    "tags": [
      "a",
      "b",
    ],
  },
  "tax": 1,
}`;

const JEST = 'jest suite --runInBand --cacheDirectory .cache --ci=false';

test.each([
  ['vitest', 'vitest run suite --globals --update'],
  ['jest-babel', JEST],
  ['jest-swc', JEST],
])('in %s, models are equal only if their fields are', async (name, command) => {
  const project = new Project(name);
  writeFiles(project.folder, { 'suite/models.test.ts': SUITE });
  const output = stripVTControlCharacters(await project.run(`${command} 2>&1 || true`));
  expect(output).toMatch(/Tests:? +21 failed\W+22 passed/);
  const failures = output.split(/^ +(?:●|FAIL) /m).slice(1);
  expect(failures).toHaveLength(21);
  for (const failure of failures) expect(failure).toMatch(/differ\n[^]*^ *\+ .*999/m);
  expect(project.read('suite/__snapshots__/models.test.ts.snap')).toContain(SNAPSHOT);
});

test.each(['swc', 'babel'])('with %s, a minifier may rename plain fields', async (compiler) => {
  const project = new Project('esbuild');
  project.edit('build.js', 'cachedprop()', `cachedprop({ compiler: '${compiler}' })`);
  project.edit(
    'build.js',
    'bundle: true',
    'bundle: true, minify: true, mangleProps: /^(prices|factor)$/',
  );
  // Beside another decorator, a field is compiled in another way.
  project.edit('src/report.ts', 'class Cart {', 'function column() {}\nclass Cart {');
  project.edit('src/report.ts', '@tracked factor', '@column @tracked factor');
  project.edit('build.js', 'bundle: true', "bundle: true, target: 'es2022'");
  expectReport(await project.buildAndStart());
  expect(project.read('dist/main.js')).not.toMatch(/(?<!Cart)\.prices\b/);
});
