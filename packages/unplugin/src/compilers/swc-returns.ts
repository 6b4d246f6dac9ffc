import { forEachChild, hasOwnContext, list, type Node } from '../../../swc/src/front-end/ast.ts';
import type { Parse } from '../../../swc/src/front-end/parse.ts';
import { Text } from '../../../swc/src/front-end/text.ts';

/** The word, unless it is part of a name or is a property's. It may still be in a string. */
const RETURN = /(?<![\p{ID_Continue}$#.])return(?![\p{ID_Continue}$])/gu;
/** What follows a `return` that has no value. A minus may also go on with a name in JSX. */
const NO_VALUE = /-|(?:[^\S\r\n]|\/\*(?:(?!\*\/).)*\*\/)*(?:[;}\r\n]|\/\/|\/\*(?!.*\*\/)|$)/y;

/** Puts another word of the same length in the place of each chosen `return`. */
function disguise(source: string, isChosen: (offset: number) => boolean): string {
  return source.replace(RETURN, (word, offset: number) => {
    if (!isChosen(offset)) return word;
    NO_VALUE.lastIndex = offset + word.length;
    return NO_VALUE.test(source) ? 'retur_' : 'throw ';
  });
}

/**
 * A parser that takes `return` outside a function, for which SWC has no option in TypeScript. Every
 * `return` is disguised once to learn which those are, and then only they are. Its errors are SWC's.
 */
export function allowingReturns(parse: Parse): Parse {
  return (source, options) => {
    try {
      return parse(source, options);
    } catch (error) {
      if (!String(error).includes('Return statement is not allowed')) throw error;
    }
    // The last statement ends where the text does.
    const shown = `${disguise(source, () => true)}\n;`;
    const program = parse(shown, options);
    const text = new Text(shown, list(program, 'body').at(-1)!.span!.end);
    const starts = new Set<number>();
    const visit = (node: Node): void => {
      if (hasOwnContext(node) || node.type === 'ArrowFunctionExpression') return;
      if (/^(Throw|Expression)Statement$/.test(node.type ?? '')) starts.add(text.start(node));
      else forEachChild(node, visit);
    };
    visit(program);
    return parse(
      disguise(source, (offset) => starts.has(offset)),
      options,
    );
  };
}
