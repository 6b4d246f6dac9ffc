import { expect, test } from '@jest/globals';
import { report } from './model';

test('the model caches', () => {
  process.stdout.write(`${report()}\n`);
  expect(report()).toContain('1,10,10,4,4,30');
});
