import { bindingOf, field, forEachChild, list, type Node } from '../../front-end/ast.ts';

/** A place where a variable is declared or assigned. */
export interface Write {
  /** The top-level statement that has it. */
  statement: Node;
  /** Whether it is in a function, and so may run at any time. */
  deferred: boolean;
}

const TARGETS: Record<string, string> = {
  VariableDeclarator: 'id',
  FunctionDeclaration: 'identifier',
  ClassDeclaration: 'identifier',
  AssignmentExpression: 'left',
  UpdateExpression: 'argument',
  ForInStatement: 'left',
  ForOfStatement: 'left',
};

/** The parts of a pattern that hold its variables. */
const PARTS: Record<string, string> = {
  ArrayPattern: 'elements',
  ObjectPattern: 'properties',
  KeyValuePatternProperty: 'value',
  AssignmentPatternProperty: 'key',
  AssignmentPattern: 'left',
  RestElement: 'argument',
  ParenthesisExpression: 'expression',
};

const RUNS_LATER = /Function|Method|[GS]etter|Constructor|^(Class|Private)Property$/;

function variablesIn(pattern: Node | null | undefined): string[] {
  if (pattern?.type === 'Identifier') return [bindingOf(pattern)];
  const part = PARTS[pattern?.type ?? ''];
  return part ? [field<Node | Node[]>(pattern, part)].flat().flatMap(variablesIn) : [];
}

/** Every write in a JavaScript program, by binding. */
export function writesIn(program: Node): Map<string, Write[]> {
  const writes = new Map<string, Write[]>();
  const visit = (node: Node, write: Write): void => {
    const target = TARGETS[node.type ?? ''];
    for (const binding of target ? variablesIn(field(node, target)) : []) {
      if (!writes.has(binding)) writes.set(binding, []);
      writes.get(binding)!.push(write);
    }
    const defers = !write.deferred && RUNS_LATER.test(node.type ?? '');
    const inner = defers ? { ...write, deferred: true } : write;
    forEachChild(node, (child) => visit(child, inner));
  };
  for (const statement of list(program, 'body')) visit(statement, { statement, deferred: false });
  return writes;
}
