// Which calls in a template get a place in the source map. The core's `plan.ts` says why they do.
//
// A plugin cannot end a mapping, so one reaches to the end of its printed line. A callee on a line
// that has a whole branch gets none, or V8's coverage would count that branch as the user's.

/** A node as SWC's parser gives it. */
export interface Json {
  type?: string;
  span?: { start: number; end: number };
  [field: string]: unknown;
}

interface Line {
  callees: unknown[];
  hasBranch: boolean;
}

/** The lists whose items SWC prints on lines of their own. */
const LINES = ['body', 'stmts', 'cases', 'consequent', 'properties', 'elements'];

function isBranch({ type, operator, consequent }: Json): boolean {
  if (type === 'IfStatement') return (consequent as Json).type !== 'BlockStatement';
  if (type === 'BinaryExpression') return ['&&', '||', '??'].includes(operator as string);
  return type === 'ConditionalExpression' || type === 'OptionalChainingExpression';
}

/** The spans of the names that stack frames point to. */
export function mappedCallees(program: Json): Set<unknown> {
  const lines: Line[] = [];

  function visit(value: unknown, line: Line): void {
    if (typeof value !== 'object' || !value) return;
    const json = value as Json;
    if (isBranch(json)) line.hasBranch = true;
    const callee = json.callee as Json | undefined;
    const name = (callee?.property ?? callee) as Json | undefined;
    if (name?.type === 'Identifier' || name?.type === 'PrivateName') line.callees.push(name.span);
    for (const [field, child] of Object.entries(json)) {
      if (Array.isArray(child) && LINES.includes(field)) child.forEach(startLine);
      else visit(child, line);
    }
  }

  function startLine(value: unknown): void {
    const line = { callees: [], hasBranch: false };
    lines.push(line);
    visit(value, line);
  }

  startLine(program);
  return new Set(lines.flatMap(({ callees, hasBranch }) => (hasBranch ? [] : callees)));
}
