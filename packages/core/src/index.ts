export type * from './description.ts';
export { CATALOGUE, CompileError, guardDepth, type Diagnostic } from './diagnostics.ts';
export { languagesOf, withoutQuery, type Language } from './languages.ts';
export { wordsOf } from './names.ts';
export { loadPeer } from './peers.ts';
export { planFile } from './plan-file.ts';
export { itemsOf, type Code, type CodeList, type Edit, type Hole, type Plan } from './plan.ts';
export { OPTIONS } from './options.ts';
export {
  MAX_BYTES,
  PACKAGE,
  checkPluginOptions,
  compileFor,
  importPattern,
  usageOf,
} from './sources.ts';
export {
  MARKER,
  holeOf,
  parseableTemplate,
  quote,
  templateOf,
  type TemplateKind,
} from './template-syntax.ts';
export { TEMPLATES, type TemplateName } from './templates.ts';
