import { answer } from './mocked';

const first = 40,
  between = String(first),
  last = 2;

jest.mock('./mocked', () => ({ answer: first + last }), { virtual: true });

test('jest.mock comes before the imports, with the constants that it reads', () => {
  expect([answer, between]).toEqual([42, '40']);
});
