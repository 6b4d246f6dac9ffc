import type { Models } from './models.ts';
import { eachClass, type Program } from './program.ts';

type Job = (models: Models) => Program;

/** Eight classes of one model. A body can count its runs in `runs`. */
function withModel(
  { label, imports, declare }: Models,
  fields: Record<string, string>,
  compute?: string,
): Pick<Program, 'label' | 'setup'> {
  const classes = eachClass((index) => declare(`C${index}`, fields, compute));
  return { label, setup: `${imports}\n let runs = 0, tick = 0; ${classes}` };
}

const NEXT_TICK = 'tick = (tick + 1) & 1023;';

/** Whether `value` is right before and after a change, and is computed once each time. */
const follows = ({ value }: Models, before: number, change: string, after: number): string =>
  `const self = new Class(), gives = (expected) => {
    const first = ${value}, count = runs;
    return first === expected && ${value} === expected && runs === count;
  };
  return gives(${before}) && (${change}, gives(${after}));`;

const pair = (models: Models): Omit<Program, 'step'> => ({
  ...withModel(models, { x: '1', y: '2' }, '(runs++, self.x + self.y)'),
  check: follows(models, 3, 'self.x = 5', 7),
});

export const readField: Job = (models) => ({ ...pair(models), step: 'self.x' });

export const writeField: Job = (models) => ({
  ...pair(models),
  prepare: NEXT_TICK,
  step: `(self.x = tick, ${models.value})`,
});

export const construct: Job = (models) => ({
  ...withModel(models, { a: '1', b: '2', c: '3', d: '4' }),
  check: 'const self = new Class(); self.a = 5; return self.a === 5 && self.d === 4;',
  step: '(self ? 1 : 0)',
  fresh: true,
});

const cart = (models: Models): Omit<Program, 'step'> => ({
  ...withModel(
    models,
    { items: 'Array.from({ length: 1000 }, () => ({ price: 2 }))' },
    '(runs++, self.items.reduce((sum, item) => sum + item.price, 0))',
  ),
  check: follows(models, 2000, 'self.items.push({ price: 5 })', 2005),
  heavy: true,
});

/** The last item goes first, so that the list keeps its length. */
export const pushAndTotal: Job = (models) => ({
  ...cart(models),
  step: `(self.items.pop(), self.items.push({ price: round & 7 }), ${models.value})`,
});

export const hitOnTotal: Job = (models) => ({ ...cart(models), step: models.value });

const ROWS = 'const rows = Array.from({ length: 100_000 }, (_, id) => ({ id }));';
/** Each step assigns a new copy, since a library may remember an array that it has seen. */
const ASSIGN = { step: '(self.items = rows.slice(), 1)', heavy: true };

export const assignRows: Job = (models) => {
  const { label, setup } = withModel(models, { items: '[]' }, '(runs++, self.items.length)');
  const check = follows(models, 0, 'self.items = rows.slice()', 100_000);
  return { label, setup: `${setup} ${ROWS}`, check, ...ASSIGN };
};

export const assignRowsUntracked: Program = {
  label: 'a field that is not tracked',
  setup: `${eachClass((index) => `class C${index} { items = []; }`)} ${ROWS}`,
  check: `const self = new Class(); ${ASSIGN.step}; return self.items.length === 100_000;`,
  ...ASSIGN,
};

/** A write, and the wait until every watch has been called. */
export const notify =
  (watches: number): Job =>
  ({ label, imports, declare, watch }) => ({
    label,
    setup: `${imports}
      let tick = 0;
      ${eachClass(
        (index) => `${declare(`Model${index}`, { x: '-1' })}
        class C${index} {
          model = new Model${index}(); calls = 0;
          constructor() {
            const self = this.model, onChange = () => void this.calls++;
            for (let count = 0; count < ${watches}; count++) ${watch};
          }
        }`,
      )}`,
    check: `const self = new Class();
      self.model.x = 1;
      await undefined;
      return self.calls === ${watches};`,
    prepare: 'tick++;',
    step: '(self.model.x = tick, await undefined, self.calls)',
    async: true,
    heavy: true,
  });
