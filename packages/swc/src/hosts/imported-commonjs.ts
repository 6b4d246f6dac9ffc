import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Exports } from 'cjs-module-lexer';
import { compileForNode, isProjectFile } from './node-files.ts';
import { resolveAfterNode, resolveBeforeNode } from './resolver.ts';

function lex(code: string): Exports {
  // Its build for `require` is plain JavaScript, which needs no start-up.
  const lexer = createRequire(import.meta.url)('cjs-module-lexer') as { parse: typeof lex };
  try {
    return lexer.parse(code);
  } catch {
    // Running the file gives the better error.
    return { exports: [], reexports: [] };
  }
}

/** Statements from which Node learns a file's names. By itself it cannot follow `export *` into TypeScript. */
function namesIn(code: string, filename: string, seen: Set<string>): string[] {
  if (seen.has(filename)) return [];
  seen.add(filename);
  const { exports, reexports } = lex(code);
  const follow = (request: string): string[] => {
    const file =
      resolveBeforeNode(request, filename) ??
      resolveAfterNode(request, filename, ['node', 'require']);
    if (!file || !isProjectFile(file))
      return [`__exportStar(require(${JSON.stringify(file ?? request)}));`];
    return namesIn(compileForNode(file, true)?.code ?? readFileSync(file, 'utf8'), file, seen);
  };
  return [
    ...exports.map((name) => `exports[${JSON.stringify(name)}] = 0;`),
    ...reexports.flatMap(follow),
  ];
}

// Imported CommonJS whose source came from a hook gets a lesser `require`: it has no `cache` and
// cannot load every module. So the source that we give only hands the file to the real loader.
function stub(call: string, code: string, filename: string): string {
  return [
    `return module.${call};`,
    ...namesIn(code, filename, new Set()),
    // Stack traces and coverage must not take this text for the file's.
    '//# sourceURL=cachedprop:register',
  ].join('\n');
}

const NODE_FLAGS = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');

/** For a file that we compile. `hookRequire` supplies its code. */
export function handOverCompiled(code: string, filename: string): string {
  // A later hook gets our stub to compile, and tsx then replaces the loader that the stub calls.
  if (/@cachedprop\/swc\/register.*[ =/\\]tsx([ /\\]|$)/.test(NODE_FLAGS)) {
    throw new Error(
      `cachedprop: tsx was loaded after our hook, and would take ${filename} from it. Run \`tsx --import @cachedprop/swc/register\`, or use only one of the two.`,
    );
  }
  return stub('load(__filename)', code, filename);
}

/** For any other file. Node's own loader would be given the stub again. */
export function handOverAsItIs(code: string, filename: string): string {
  return stub(`_compile(${JSON.stringify(code)}, __filename, 'commonjs')`, code, filename);
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

/**
 * Whether even a file that a synchronous hook passes on may get the lesser `require`. 22.15 and 24.11
 * give it, and the releases named here do not. Handing over where there is no need does no harm.
 */
export const ANY_HOOK_LESSENS_REQUIRE: boolean =
  major < 26 && !(major === 22 && minor >= 24) && !(major === 24 && minor >= 21);
