import { answer } from './mocked';

jest.mock('./mocked', () => ({ answer: 42 }), { virtual: true });

test('jest.mock comes before the imports', () => {
  expect(answer).toBe(42);
});
