import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { casesIn } from '../../fixtures/harness/cases.ts';
import { ROOT } from '../../fixtures/harness/runner.ts';
import { HERMES, STABLE, runOn } from '../support/react-native.ts';
import { E2E } from '../support/shell.ts';

/** The preset lowers `async`, and other people's decorators can only be legacy ones beside it. */
const LACKS = ['standard-decorators', 'native-async'];

/** The cases that cannot pass, by the reason. The test of each holds it to failing in that way. */
const EVERYWHERE = [
  ['has a static block', /Static class blocks/, ['classes/statics-and-options']],
  [
    'assigns outside strict mode',
    /nothing was thrown|Missing expected exception/,
    ['classes/assigned-while-defining'],
  ],
  [
    'has `using`, which the preset cannot compile',
    /The using declaration should be first transformed/,
    [
      'eager/constructor-with-using',
      'getters/setter-with-nested-using',
      'getters/setter-with-using',
    ],
  ],
];
const ON_HERMES = [
  [
    "uses Node's API",
    /'(process|require|structuredClone|Abort\w+)' doesn't exist/,
    [
      'fields/deep-accessor',
      'fields/shown',
      'getters/promise-kinds',
      'getters/promise-unhandled',
      'memory/kept-errors',
      'memory/nested-promises',
      'memory/no-growth',
      'memory/no-timers',
      'memory/shared-ids',
      'memory/store-tags',
      'memory/tags',
      'options/storing-a-promise',
      'races/store-stale',
      'services/abortable',
      'services/error-ttl',
      'services/max-size',
      'services/stale',
      'services/tags',
      'tracked/assigned-sources-do-not-pile-up',
      'tracked/many-caught-errors',
      'watch/after-a-stack-overflow',
      'watch/errors',
      'watch/holders',
      'watch/memory',
    ],
  ],
  ['needs private fields that are hidden', /__private_/, ['getters/invisible', 'tracked/follows']],
  [
    'needs private fields that freezing leaves alone',
    /not deeply equal/,
    [
      'eager/with-class-decorator',
      'functions/invalidate-in-class',
      'getters/unusual-receivers',
      'tracked/keys',
    ],
  ],
  ['recurses 200 deep', /native stack depth/, ['tracked/evicted-value-is-free']],
  ['needs `this` to be null, outside strict mode', /\[1,2,15\]/, ['methods/odd-receivers']],
  [
    "meets a fault in Babel's class transform",
    /_classCallCheck|\["value",1\]/,
    ['classes/members-named-like-ours', 'methods/signature', 'neighbours/copied-descriptors'],
  ],
];
const ON_STABLE = [
  [
    'has a legacy decorator on a field, which Babel cannot compile while it keeps fields',
    /Decorating class property failed/,
    [
      'fields/beside-other-decorators',
      'fields/copied',
      'fields/equals',
      'fields/read-while-constructed',
    ],
  ],
];

describe.each([
  { ...HERMES, limits: [...EVERYWHERE, ...ON_HERMES] },
  { ...STABLE, limits: [...EVERYWHERE, ...ON_STABLE] },
])('$name', (engine) => {
  for (const { file, source, needs } of casesIn('cases')) {
    if (needs.some((feature) => LACKS.includes(feature))) continue;
    const pragma = file.endsWith('x') ? '/** @jsxRuntime classic */' : '';
    const run = () => runOn(engine, path.join(ROOT, file), pragma + source);
    const [reason, error] =
      engine.limits.find(([, , names]) => names.some((name) => file === `cases/${name}.ts`)) ?? [];
    if (reason) test(`${file} ${reason}`, () => expect(run).toThrow(error));
    else test(file, () => void run());
  }

  test('the shared program', () => {
    const file = path.join(E2E, 'program/report.ts');
    const source = readFileSync(file, 'utf8').replace("'./model'", "'./model.js'");
    expect(runOn(engine, file, `${source} console.log(report());`)).toContain('[1,40,1,40,2]');
  });
});

describe('a frozen object', () => {
  const file = path.join(E2E, 'hermes/frozen.ts');
  const outcomes = (engine, directive = '') =>
    JSON.parse(runOn(engine, file, directive + readFileSync(file, 'utf8')));

  const kept = [1, 1];
  const renewed = [2, 2];
  const RIGHT = {
    'a bare getter': kept,
    'a getter with options': kept,
    'a method': kept,
    'a getter that freezes': kept,
    invalidate: renewed,
    'invalidate in the class': renewed,
    'invalidate with options': renewed,
    'invalidate a method': renewed,
    'a setter': renewed,
    prime: renewed,
    ttl: renewed,
    'ttl on a method': renewed,
    deps: renewed,
    'a rejection': renewed,
    'a rejection with options': renewed,
    'a rejection with a name': renewed,
    'a rejection in a method': renewed,
    'tracked state': renewed,
    'tracked state that is no longer read': renewed,
  };
  const refused = expect.stringMatching(/^TypeError: cachedprop: .*frozen.*loose mode/);
  const LOOSE = {
    ...RIGHT,
    'a bare getter': [2, 1],
    'a getter that freezes': [2, expect.stringContaining('needs its own value')],
    invalidate: [2, refused],
    'invalidate in the class': [2, refused],
    'invalidate with options': [2, refused],
    'a setter': [2, refused],
    prime: [2, refused],
  };

  test('is like any other where the fields stay private', () => {
    expect(outcomes(STABLE)).toEqual(RIGHT);
  });

  test('in loose mode recomputes or throws, and gives no stale value', () => {
    expect(outcomes(HERMES)).toEqual(LOOSE);
  });

  test('in loose and strict mode throws at its first read', () => {
    const locked = expect.stringContaining('Cannot assign to read-only property');
    const expected = Object.entries(LOOSE).map(([name, [, late]]) => [name, [locked, late]]);
    expect(outcomes(HERMES, "'use strict';")).toEqual({
      ...Object.fromEntries(expected),
      'a getter that freezes': [locked, locked],
      'tracked state that is no longer read': [locked, locked],
    });
  });
});
