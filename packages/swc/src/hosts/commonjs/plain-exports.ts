import { bindingOf, field, functionOf, list, literalKey, type Node } from '../../front-end/ast.ts';
import { argumentsOf, expressionOf, nameOf, type Compiled, type Correction } from './compiled.ts';
import { writesIn } from './writes.ts';

/** An exported name, and the expression that its getter returns. */
type Export = [name: string, value: Node];

const MARK = 'Object.defineProperty(exports, "__esModule",';

function returnedBy(getter: Node | undefined): Node | undefined {
  const [statement] = getter ? list(field(functionOf(getter), 'body'), 'stmts') : [];
  return statement?.type === 'ReturnStatement' ? field(statement, 'argument') : undefined;
}

/** SWC defines a lone export by `Object.defineProperty`, and several through a helper. */
function exportsOf(statement: Node, { isGlobal }: Compiled): Export[] {
  const [target, second, descriptor] = argumentsOf(expressionOf(statement));
  if (!isGlobal(target, 'exports') || !second) return [];
  const keyOf = (property: Node): string | undefined => literalKey(field(property, 'key')!);
  const getters: [string | undefined, Node | undefined][] = descriptor
    ? list(descriptor, 'properties')
        .filter((property) => nameOf(field(property, 'key')) === 'get')
        .map((property) => [literalKey(second), field(property, 'value')])
    : list(second, 'properties')
        .filter(({ type }) => type === 'GetterProperty')
        .map((property) => [keyOf(property), property]);
  return getters.flatMap(([name, getter]): Export[] => {
    const value = returnedBy(getter);
    return name !== undefined && value ? [[name, value]] : [];
  });
}

function edit(compiled: Compiled): void {
  const { program, text, origins, output } = compiled;
  // Unlike one of the user's, SWC's definition has no place in the source.
  const definition = list(program, 'body').find(
    (each) => exportsOf(each, compiled).length && origins.of(text.end(each)) < 0,
  );
  if (!definition) return;
  const writes = writesIn(program);

  const define = ([name, value]: Export): string => {
    const key = JSON.stringify(name);
    const code = text.source.slice(text.start(value), text.end(value));
    const accessor = (rest: string): string =>
      `Object.defineProperty(exports, ${key}, { enumerable: true, get: function () { return ${code}; }${rest} });`;
    const own = value.type === 'Identifier' && writes.get(bindingOf(value));
    // What is exported from another module is a getter in every compiler.
    if (!own || name === '__proto__') return accessor('');
    if (own.some(({ deferred }) => deferred))
      return accessor(`, set: function () { ${code} = arguments[0]; }, configurable: true`);

    const assignment = `exports[${key}] = ${code};`;
    const statements = [...new Set(own.map(({ statement }) => statement))];
    const later = statements.filter(({ type }) => type !== 'FunctionDeclaration');
    for (const statement of later) output.appendLeft(text.end(statement), `\n${assignment}`);
    return later.length < statements.length ? assignment : `exports[${key}] = void 0;`;
  };
  const definitions = exportsOf(definition, compiled).map(define);
  // Under `noInterop` SWC leaves the mark out.
  if (!text.source.includes(MARK)) definitions.unshift(`${MARK} { value: true });`);
  output.update(text.start(definition), text.end(definition), definitions.join('\n'));
}

/** How SWC's definition starts. A file without it need not be parsed. */
const DEFINITION =
  /^function _export\d*\(target, all\)|^Object\.defineProperty\(exports, .*\n\s+enumerable: true,\n\s+get: function/m;

/**
 * Makes exports plain properties, as tsc and Babel do. SWC's are getters, which a test cannot
 * replace, and which throw when a circular import reads them early.
 */
export const plainExports: Correction = (code) => (DEFINITION.test(code) ? edit : undefined);
