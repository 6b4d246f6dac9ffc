import { PACKAGE } from '@cachedprop/core';
import { field, list, type Node } from '../../front-end/ast.ts';
import { expressionOf, requiredBy, type Compiled, type Correction } from './compiled.ts';

function hasEarlyRequire(lines: string[], origins: number[]): boolean {
  let lastRequire = -1;
  return origins.some((origin, line) => {
    if (/^\S.*\brequire\(|^require\(/.test(lines[line] ?? ''))
      lastRequire = Math.max(lastRequire, origin);
    return origin >= 0 && origin < lastRequire;
  });
}

/** SWC may put a declaration that runs nothing anywhere, such as a namespace's `var` at the end. */
const runs = (statement: Node): boolean =>
  statement.type === 'VariableDeclaration'
    ? list(statement, 'declarations').some((each) => field(each, 'init'))
    : statement.type !== 'FunctionDeclaration';

function reorder({ program, text, origins, output, isGlobal }: Compiled): void {
  const statements = list(program, 'body')
    .filter(runs)
    .map((node) => {
      const [start, end] = [text.start(node), text.end(node)];
      return { node, start, end, origin: origins.of(start, end) };
    });
  // `export =` runs last wherever it is written.
  const assignsModule = (node: Node): boolean =>
    isGlobal(field(field(expressionOf(node), 'left'), 'object'), 'module');
  if (statements.length && assignsModule(statements.at(-1)!.node)) statements.pop();

  statements.forEach(({ node, start, end, origin }, index) => {
    const request = requiredBy(node);
    // Our own imports are not the user's to place.
    if (request === undefined || request.split('/')[0] === PACKAGE) return;
    const before = statements.findLast(
      (other, at) => at > index && other.origin >= 0 && other.origin < origin,
    );
    if (before) output.prependRight(start, '\n').move(start, end, before.end);
  });
}

/**
 * Puts each import back where it was written, as tsc leaves it. SWC moves all to the top, above a
 * statement such as `dotenv.config()`. Its map tells where they were.
 */
export const importsInOrder: Correction = (code, { byLine }) =>
  hasEarlyRequire(code.split('\n'), byLine) ? reorder : undefined;
