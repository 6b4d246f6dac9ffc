import { CompileError, planFile, type SourceFile } from '@cachedprop/core';
import { applyPlan } from './apply/edits.ts';
import { LAYOUTS, type LayoutName } from './ast/layouts.ts';
import { Schema } from './ast/schema.ts';
import { Tree } from './ast/tree.ts';
import type { Bytes } from './cbor.ts';
import { checkConstructors, checkOrder, checkSize, namesUs } from './checks.ts';
import { index, moveLeadingComments, type Memory } from './host.ts';
import { readFile } from './read/file.ts';
import { note, warn } from './report.ts';

const NAMES = Object.keys(LAYOUTS) as LayoutName[];
const KNOWN = NAMES.map((name) => ({
  schema: new Schema(LAYOUTS[name]),
  templates: ENCODED_TEMPLATES[name],
}));

const UNKNOWN_LAYOUT =
  `This SWC has an AST that the plugin does not know, so the decorators run uncompiled. It knows those of @swc/core ${NAMES.join(', ')}.\n` +
  'Fix: Update @cachedprop/swc-plugin, or use @cachedprop/swc, which works with any SWC.';

const OPEN_LAYOUT =
  'Versions of SWC differ in how they take a function from a plugin, and a file that has none does not show which one this is.';
const ADD_FUNCTION = 'Give the file any function, such as an empty constructor.';
const LEFT_UNCOMPILED = `The decorators run uncompiled. ${OPEN_LAYOUT}\nFix: ${ADD_FUNCTION}`;
const WRITTEN_FOR_NEWEST =
  `${OPEN_LAYOUT} So it is compiled for @swc/core ${NAMES.at(-1)} and later.\n` +
  `Fix: ${ADD_FUNCTION} Or update SWC.`;

/** The new program, or nothing to leave it as it is. */
export function transform(
  ast: Memory,
  file: SourceFile,
  importSources: string[],
): Bytes | undefined {
  if (!namesUs(ast, importSources)) return undefined;
  checkSize(ast, file);

  // SWC does not tell its version, so the file is compiled for each layout that it fits.
  const readings = KNOWN.flatMap(({ schema, templates }) => {
    const result = index(ast, schema.grammar);
    if (result === 'tooDeep') throw new CompileError(file, [{ code: 'NESTING_TOO_DEEP' }]);
    return result === 'mismatch' ? [] : { tree: new Tree(ast, schema, result), templates };
  });
  if (!readings[0]) return warn(UNKNOWN_LAYOUT);
  checkOrder(readings[0].tree);
  checkConstructors(readings[0].tree, file);

  const plans = readings.map(({ tree }) => planFile({ ...file, importSources, ...readFile(tree) }));
  if (!plans[0]!.edits.length) return undefined;
  const outputs = readings.map(({ tree, templates }, at) => applyPlan(tree, templates, plans[at]!));
  const { program, commentMoves } = outputs.at(-1)!;
  if (outputs.some((other) => other.program !== program)) {
    const { edits, optional } = plans[0]!;
    if (optional) return undefined;
    const tracksField = edits.some(({ kind }) => kind === 'replaceMember' || kind === 'addAfter');
    const hasAccessor = readings[0].tree.program.all('AutoAccessor').length > 0;
    if (!tracksField && !hasAccessor) return warn(LEFT_UNCOMPILED);
    // With legacy decorators neither runs uncompiled.
    // An SWC of an older layout refuses the newest one's functions, and then shows the note.
    note(WRITTEN_FOR_NEWEST);
  }
  for (const [from, to] of commentMoves) moveLeadingComments(from, to);
  return program;
}
