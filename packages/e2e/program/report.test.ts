import { report } from './report';

test('the model caches', () => {
  process.stdout.write(`${report()}\n`);
  expect(report()).toContain('[1,40,1,40,2]');
});
