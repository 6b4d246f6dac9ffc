import { times } from '../subject.ts';

export interface Shape {
  classes: number;
  /** Cached members in each class: getters, and every fourth a method. */
  cached: number;
  /** Ordinary methods in each class, of ten lines each. */
  plain: number;
  byHand?: boolean;
}

function plainMethod(index: number): string {
  return `
  summarise${index}(rows, limit = ${index}) {
    const totals = new Map();
    for (const { name, amount } of rows) {
      if (amount > limit && !name.startsWith('#')) {
        totals.set(name, (totals.get(name) ?? 0) + amount * this.rate);
      }
    }
    return [...totals].map(([name, total]) => \`\${name}: \${total.toFixed(2)}\`);
  }
`;
}

function cachedMember(index: number, byHand: boolean): string {
  const compute = `this.rows.reduce((sum, row) => sum + row.amount, ${index})`;
  const name = `total${index}`;
  if (index % 4 < 3) {
    return byHand
      ? `\n  #${name};\n  get ${name}() {\n    return (this.#${name} ??= ${compute});\n  }\n`
      : `\n  @cached\n  get ${name}() {\n    return ${compute};\n  }\n`;
  }
  return byHand
    ? `\n  #${name} = new Map();\n  ${name}(n) {\n    if (!this.#${name}.has(n)) this.#${name}.set(n, n * ${compute});\n    return this.#${name}.get(n);\n  }\n`
    : `\n  @cached\n  ${name}(n) {\n    return n * ${compute};\n  }\n`;
}

/** A module that is valid as JavaScript and as TypeScript. */
export function sourceFor({ classes, cached, plain, byHand = false }: Shape): string {
  const members = [
    ...times(cached, (index) => cachedMember(index, byHand)),
    ...times(plain, plainMethod),
  ].join('');
  const head = cached && !byHand ? `import { cached } from 'cachedprop';\n` : '';
  return (
    head +
    times(
      classes,
      (index) => `export class Report${index} {\n  rate = 1;\n  rows = [];\n${members}}\n`,
    ).join('')
  );
}
