import path from 'node:path';
import { numberFrom, once, scratchFile, shared, times, type Subject } from '../subject.ts';
import type { Tool } from './file-child.ts';
import { sourceFor, type Shape } from './sources.ts';

export function compiling(
  label: string,
  tool: Tool,
  shape: Shape,
  what: 'time' | 'memory' = 'time',
): Subject {
  const file = once(() => scratchFile(sourceFor(shape)));
  const child = path.join(import.meta.dirname, 'file-child.ts');
  return shared([tool, shape, what], {
    label,
    measure: (quick) => numberFrom(child, tool, file(), what, String(quick)),
  });
}

const MODULES = 1000;

/** A page of 1,000 modules of about 100 lines. In every tenth, four of the members are cached. */
export function viteBuild(
  label: string,
  caching: 'decorators' | 'by-hand',
  plugin: boolean,
): Subject {
  const root = once(() => {
    const imports = times(MODULES, (index) => {
      const cached = index % 10 ? 0 : 4;
      const source = sourceFor({
        classes: 1,
        cached,
        plain: cached ? 8 : 10,
        byHand: caching === 'by-hand',
      });
      scratchFile(source, `${caching}/m${index}.ts`);
      return `import { Report0 as R${index} } from './m${index}.ts'; console.log(R${index});`;
    });
    scratchFile(imports.join('\n'), `${caching}/main.ts`);
    return path.dirname(
      scratchFile('<script type="module" src="./main.ts"></script>', `${caching}/index.html`),
    );
  });
  const child = path.join(import.meta.dirname, 'vite-child.ts');
  return { label, measure: () => numberFrom(child, root(), String(plugin)) };
}
