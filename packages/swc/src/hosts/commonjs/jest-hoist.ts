import { bindingOf, field, forEachChild, list, unwrap, type Node } from '../../front-end/ast.ts';
import {
  argumentsOf,
  expressionOf,
  nameOf,
  requiredBy,
  type Compiled,
  type Correction,
} from './compiled.ts';
import { isPure } from './pure.ts';
import { writesIn } from './writes.ts';

const GLOBALS = '@jest/globals';
const HOISTED = /\b(mock|unmock|deepUnmock|enableAutomock|disableAutomock)\b/;

/** A test for `jest`, whether it is the global or comes from these imports. */
function jestTest(imports: Node[], { isGlobal }: Compiled): (node: Node) => boolean {
  const modules = new Set<string>();
  const jests = new Set<string>();
  for (const statement of imports) {
    const id = field(list(statement, 'declarations')[0], 'id');
    if (id?.type === 'Identifier') modules.add(bindingOf(id));
    for (const property of list(id, 'properties')) {
      const key = field(property, 'key');
      if (nameOf(key) === 'jest') jests.add(bindingOf(field(property, 'value') ?? key!));
    }
  }
  return (node) =>
    node.type === 'MemberExpression'
      ? nameOf(field(node, 'property')) === 'jest' && modules.has(bindingOf(field(node, 'object')!))
      : isGlobal(node, 'jest') || jests.has(bindingOf(node));
}

/** The arguments of each call that has to come first, if the statement is a chain of calls on `jest`. */
function earlyCallsOf(statement: Node, isJest: (node: Node) => boolean): Node[][] {
  const calls: Node[][] = [];
  let node = expressionOf(statement);
  while ((node = unwrap(node)).type === 'CallExpression') {
    const callee = field(node, 'callee')!;
    if (callee.type !== 'MemberExpression') return [];
    if (HOISTED.test(nameOf(field(callee, 'property')) ?? '')) calls.push(argumentsOf(node));
    node = field(callee, 'object')!;
  }
  return isJest(node) ? calls : [];
}

function bindingsIn(node: Node, found: Set<string> = new Set()): Set<string> {
  if (node.type === 'Identifier') found.add(bindingOf(node));
  forEachChild(node, (child) => bindingsIn(child, found));
  return found;
}

function hoist(compiled: Compiled): void {
  const { program, text, output, isGlobal } = compiled;
  const imports = list(program, 'body').filter((each) => requiredBy(each) === GLOBALS);
  const isJest = jestTest(imports, compiled);
  const writes = writesIn(program);
  /** What the factories read. Inner blocks come first, since theirs may be in an outer one. */
  const needed = new Set<string>();

  /** Moves the constants that a factory reads, unless their names say that they are read late. */
  function hoistConstants(statements: Node[], top: number): void {
    const ready = new Set(
      statements
        .filter(({ type }) => type === 'FunctionDeclaration')
        .map((each) => bindingOf(field(each, 'identifier')!)),
    );
    const isReady = (node: Node): boolean =>
      ready.has(bindingOf(node)) || isGlobal(node, 'undefined');
    for (const statement of statements) {
      for (const declarator of list(statement, 'declarations')) {
        const [id, init] = [field(declarator, 'id')!, field(declarator, 'init')];
        const binding = bindingOf(id);
        if (!init || !needed.has(binding) || /^mock/i.test(binding)) continue;
        if (writes.get(binding)?.length !== 1 || !isPure(init, isReady)) continue;
        ready.add(binding);
        const [start, end] = [text.start(declarator), text.end(declarator)];
        // An empty pattern keeps the rest of the declaration whole.
        output.appendLeft(start, '{} = 0');
        output.prependRight(start, `${field<string>(statement, 'kind')} `).appendLeft(end, ';');
        output.move(start, end, top);
      }
    }
  }

  function hoistIn(block: Node): void {
    forEachChild(block, hoistIn);
    const statements = list(block, block === program ? 'body' : 'stmts');
    const rest = statements.filter((each) => expressionOf(each).type !== 'StringLiteral');
    const variables = rest.flatMap((each) => list(each, 'declarations'));
    // `jest.mock(name)` has to stay below its variable.
    const namesVariable = ([name, factory]: Node[]): boolean =>
      !!name &&
      !factory &&
      variables.some((each) => bindingsIn(name).has(bindingOf(field(each, 'id')!)));
    const mocks = rest.filter((statement) => {
      const calls = earlyCallsOf(statement, isJest);
      for (const [, factory] of calls) if (factory) bindingsIn(factory, needed);
      return calls.length && !calls.some(namesVariable);
    });
    if (!mocks.length && !needed.size) return;

    // Directives stay at the top. So does what is in order already.
    const first = block === program ? [...imports, ...mocks] : mocks;
    const staying = rest.find((each) => !first.includes(each));
    if (!staying) return;
    const top = text.start(staying);
    hoistConstants(rest, text.start(rest[0]!));
    for (const statement of first) {
      const start = text.start(statement);
      if (start > top) output.move(start, text.end(statement), top);
    }
  }
  hoistIn(program);
}

/** Moves `jest.mock` and its kin to the top of their block, as `babel-jest` does. */
export const hoistMocks: Correction = (code) =>
  code.includes('jest') && HOISTED.test(code) ? hoist : undefined;
