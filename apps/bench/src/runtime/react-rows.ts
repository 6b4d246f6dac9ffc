// A component shows 10,000 rows, and renders again for a reason that has nothing to do with them.
import type { Section } from '../row.ts';
import { compare, faster } from './compare.ts';
import { inChromium } from './hosts.ts';
import { tracked, valtio, type Models } from './models.ts';
import { eachClass, type Program } from './program.ts';

interface Binding {
  models: Models;
  imports: string;
  /** A call of the hook that gives the rows of `model`. */
  rows: string;
}

const withUseTracked: Binding = {
  models: tracked,
  imports: `import { useTracked } from 'cachedprop/react';`,
  rows: 'useTracked(() => model.rows)',
};

const withUseSnapshot: Binding = {
  models: valtio,
  imports: `import { useSnapshot } from 'valtio/react';`,
  rows: 'useSnapshot(model).rows',
};

const ROWS = 'Array.from({ length: 10_000 }, (_, id) => ({ id, price: 2 }))';

/** The component reads each row, as a list does, but makes no element for it. */
const unrelatedRender = ({ models, imports, rows }: Binding): Program => ({
  label: models.label,
  setup: `${models.imports} ${imports}
      import { createElement } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      ${models.declare('Model', { rows: ROWS })}
      function Total({ model, self }) {
        self.renders++;
        return (self.total = ${rows}.reduce((sum, row) => sum + row.price, 0));
      }
      class View {
        model = new Model(); root = createRoot(document.createElement('div')); renders = 0; total = 0;
        render() {
          flushSync(() => this.root.render(createElement(Total, { model: this.model, self: this })));
          return this.total;
        }
      }
      ${eachClass((index) => `class C${index} extends View {}`)}`,
  check: `if (index) return true;
      const self = new Class(), before = [self.render(), self.render(), self.renders];
      self.model.rows[0].price++;
      return String([before, self.render()]) === '20000,20000,2,20001';`,
  step: 'self.render()',
  heavy: true,
});

export const REACT: Section = {
  title: 'React in Chromium',
  rows: [
    {
      ...compare(
        'an unrelated render, with an inline `read` of 10,000 rows',
        unrelatedRender,
        withUseTracked,
        [faster([withUseSnapshot], 1)],
        inChromium,
      ),
      // A round of Valtio takes some twenty seconds.
      rounds: 0.4,
    },
  ],
};
