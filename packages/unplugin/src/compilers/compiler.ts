import type { Language, SourceFile } from '@cachedprop/core';

export interface Input extends SourceFile {
  /** Where the file's name does not tell, as for a component's script. */
  language?: Language | undefined;
  /** Whether `return` may stand outside a function. */
  mayReturn?: boolean | undefined;
  /** For a host that shows lines without reading our source map. */
  keepLines?: boolean;
}

export interface Output {
  code: string;
  map: { mappings: string };
  /** The file would run the same as it was, with a larger bundle. */
  optional?: boolean;
}

export interface Import {
  from: string;
  /** `*` for a namespace. */
  name: string;
  local: string;
}

export interface TopLevel {
  /** Those of values, not of types. */
  imports: Import[];
  /** Every name that is declared, the imported ones too. */
  names: string[];
}

export interface Compiler {
  /** It gives `undefined` for a file that it leaves alone. */
  compile(input: Input, importSources: readonly string[]): Output | undefined;
  readTopLevel(input: Input): TopLevel;
}
