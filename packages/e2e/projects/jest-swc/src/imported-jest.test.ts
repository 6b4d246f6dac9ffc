import { first } from './first';
import { second } from './second';
import { third } from './third';
import { expect, jest, jest as alias, test } from '@jest/globals';
import * as globals from '@jest/globals';

jest.mock('./first', () => ({ first: jest.fn(() => 1) }), { virtual: true });
alias.resetModules().mock('./second', () => ({ second: 2 }), { virtual: true });
globals.jest.mock('./third', () => ({ third: 3 }), { virtual: true });

test('jest.mock comes before the imports, however `jest` is imported', () => {
  expect([first(), second, third]).toEqual([1, 2, 3]);
});

test('and first in its block', () => {
  expect(require('./fourth')).toBe(4);
  jest.mock('./fourth', () => 4, { virtual: true });
});

test('a call on another `alias` stays in its place', () => {
  const order: string[] = [];
  ((alias) => {
    order.push('first');
    alias.mock();
  })({ mock: () => order.push('second') });
  expect(order).toEqual(['first', 'second']);
});

test('stack traces keep their lines', () => {
  expect(new Error().stack).toContain('imported-jest.test.ts:30:10');
});
