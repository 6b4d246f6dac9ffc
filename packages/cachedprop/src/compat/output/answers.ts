import { ABSENT, type Field } from '../../program/field.ts';

const ELSEWHERE: symbol = /* @__PURE__ */ Symbol();

/**
 * Older output returns whatever a getter's field holds, unless that is a symbol. So here a function
 * waits in a `WeakMap`, and the field has a symbol in its place.
 */
export function hidingAnswers(field: Field): Field {
  const answers = new WeakMap<object, unknown>();
  return (self, next) => {
    const isAnswer = typeof next === 'function';
    const stored = field(self, isAnswer ? ELSEWHERE : next);
    const held = stored === ELSEWHERE ? answers.get(self) : stored;
    if (isAnswer && stored !== ABSENT) answers.set(self, next);
    else if (stored === ELSEWHERE && next !== ABSENT) answers.delete(self);
    return held;
  };
}
