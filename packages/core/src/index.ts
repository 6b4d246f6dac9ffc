export type * from './description.ts';
export { CATALOGUE, CompileError, guardDepth, type Diagnostic } from './diagnostics.ts';
export { languagesOf, withoutQuery, type Language } from './languages.ts';
export { loadPeer } from './peers.ts';
export { planFile } from './plan-file.ts';
export type { Code, Edit } from './plan.ts';
export { PACKAGE, checkPluginOptions, importPattern, needsParsing } from './sources.ts';
