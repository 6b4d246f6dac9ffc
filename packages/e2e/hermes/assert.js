// As much of `node:assert/strict` as the cases use.

function check(condition, what, ...values) {
  if (!condition) throw new Error(`${what}: ${values.map(show).join(' against ')}`);
}

function show(value) {
  return value instanceof Error || typeof value !== 'object'
    ? String(value)
    : JSON.stringify(value);
}

function isDeepEqual(a, b) {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Map || a instanceof Set) return isDeepEqual([...a], [...b]);
  if (a instanceof Date) return +a === +b;
  if ((a instanceof Error || a instanceof RegExp) && String(a) !== String(b)) return false;
  if (Array.isArray(a) && a.length !== b.length) return false;
  const keys = Reflect.ownKeys({ ...a });
  return (
    keys.length === Reflect.ownKeys({ ...b }).length &&
    keys.every((key) => key in b && isDeepEqual(a[key], b[key]))
  );
}

function matches(error, expected) {
  if (expected === undefined) return true;
  if (expected instanceof RegExp) return expected.test(String(error));
  if (typeof expected === 'function') {
    const isClass = expected === Error || expected.prototype instanceof Error;
    return isClass ? error instanceof expected : expected(error) === true;
  }
  const keys = [
    ...Object.keys(expected),
    ...(expected instanceof Error ? ['name', 'message'] : []),
  ];
  return keys.every((key) =>
    expected[key] instanceof RegExp
      ? expected[key].test(error[key])
      : isDeepEqual(error[key], expected[key]),
  );
}

const assert = (value) => check(value, 'not truthy', value);

export default Object.assign(assert, {
  ok: assert,
  fail: (message) => check(false, message),
  equal: (a, b) => check(Object.is(a, b), 'not equal', a, b),
  notEqual: (a, b) => check(!Object.is(a, b), 'equal', a, b),
  deepEqual: (a, b) => check(isDeepEqual(a, b), 'not deeply equal', a, b),
  notDeepEqual: (a, b) => check(!isDeepEqual(a, b), 'deeply equal', a, b),
  match: (text, pattern) => check(pattern.test(text), 'no match', text),
  throws(action, expected) {
    try {
      action();
    } catch (error) {
      return check(matches(error, expected), 'another error', error);
    }
    check(false, 'nothing was thrown');
  },
  rejects: (subject, expected) =>
    (typeof subject === 'function' ? subject() : subject).then(
      () => check(false, 'not rejected'),
      (error) => check(matches(error, expected), 'another rejection', error),
    ),
});
