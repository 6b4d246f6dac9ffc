import { transform } from '@babel/standalone';

export interface Range {
  from: number;
  to: number;
}

/** Code to show, and the parts of it that start folded. */
export interface Listing {
  code: string;
  folds: Range[];
}

/** What is read here of Babel's nodes. */
interface Node {
  type: string;
  start: number;
  end: number;
}

const OPTIONS = {
  parserOpts: {
    plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'],
    errorRecovery: true,
  },
};

function visit(code: string, visitor: object): void {
  transform(code, { ...OPTIONS, code: false, plugins: [() => ({ visitor })] } as object);
}

/** Puts an empty line between a class's members, and between statements at the top level. */
function space(code: string): string {
  const ends: number[] = [];
  visit(code, {
    'Program|ClassBody'({ node: { body } }: { node: { body: Node[] } }) {
      const isShort = ({ type, start, end }: Node): boolean =>
        !type.endsWith('Method') && !code.slice(start, end).includes('\n');
      body.forEach((item, index) => {
        const next = body[index + 1];
        if (next && !(isShort(item) && isShort(next))) ends.push(code.indexOf('\n', item.end));
      });
    },
  });
  return [...new Set(ends)]
    .filter((end) => end >= 0 && code[end + 1] !== '\n')
    .sort((a, b) => b - a)
    .reduce((text, end) => `${text.slice(0, end)}\n${text.slice(end)}`, code);
}

/** What is much the same in every class: the runtime's imports, and the methods of the cache. */
function routineParts(code: string): Range[] {
  const ranges: Range[] = [];
  visit(code, {
    ImportDeclaration({ node }: { node: { source: { value: string }; specifiers: Node[] } }) {
      const { source, specifiers } = node;
      if (source.value !== 'cachedprop/runtime' || !specifiers.length) return;
      ranges.push({ from: specifiers[0]!.start, to: specifiers.at(-1)!.end });
    },
    ObjectMethod(path: {
      node: { body: Node };
      parentPath: { parent: { callee?: { name?: string } } };
    }) {
      if (!path.parentPath.parent.callee?.name?.startsWith('defineCache$cp')) return;
      ranges.push({ from: path.node.body.start + 1, to: path.node.body.end - 1 });
    },
  });
  return ranges;
}

/** Lays a compiler's output out for a reader, with none of the comments that are meant for tools. */
export function tidy(emitted: string): Listing {
  const shouldPrintComment = (text: string): boolean =>
    !/^\s*(istanbul ignore next|#__PURE__)\s*$/.test(text);
  const code = space(transform(emitted, { ...OPTIONS, shouldPrintComment } as object)!.code!);
  return { code, folds: routineParts(code) };
}
