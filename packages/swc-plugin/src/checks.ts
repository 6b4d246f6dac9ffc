// What is decided before the core sees a file.
import { CompileError, MAX_BYTES, PACKAGE, type SourceFile } from '@cachedprop/core';
import type { Tree } from './ast/tree.ts';
import { MAJOR, Reader, head, utf8 } from './cbor.ts';
import { characterAt, type Memory } from './host.ts';

/** Whether the AST has a string that is one of our sources. This needs no layout. */
export function namesUs(ast: Memory, importSources: readonly string[]): boolean {
  return [PACKAGE, ...importSources].some((source) => {
    const { length } = utf8(source);
    const heads = [MAJOR.bytes, MAJOR.text].map((major) => head(major, length));
    for (let at = ast.find(source); at >= 0; at = ast.find(source, at + 1)) {
      const before = ast.bytes.subarray(at - heads[0]!.length, at);
      if (heads.includes(String.fromCharCode(...before))) return true;
    }
    return false;
  });
}

/** From the first token to the last, and before any indexing, which takes several times the size. */
export function checkSize(ast: Memory, file: SourceFile): void {
  const reader = new Reader(ast.bytes);
  // The program's tag and its own head come before its span.
  if (!reader.pass(MAJOR.tag) || !reader.pass(MAJOR.array)) return;
  const { start, end } = reader.span();
  if (end - start > MAX_BYTES) throw new CompileError(file, [{ code: 'FILE_TOO_LARGE' }]);
}

/** What SWC calls once it has lowered decorators: `_ts_decorate`, `_decorate` or `_apply_decs_…`. */
const HELPERS = ['_decorate', '_apply_decs_'];

export function checkOrder(tree: Tree): void {
  for (const helper of HELPERS) {
    for (let at = tree.memory.find(helper); at >= 0; at = tree.memory.find(helper, at + 1)) {
      const node = tree.nodeBefore(at);
      // One that has a place in the text is the user's, or from an earlier build.
      if (node.type !== 'Identifier' || node.span.start) continue;
      throw new Error(
        'SWC compiled the decorators before the plugin could see them.\n' +
          'Fix: Set "runPluginFirst": true in jsc.experimental, beside "plugins". ' +
          'Next.js has no such setting: there, replace the plugin with the loader, @cachedprop/swc/loader.',
      );
    }
  }
}

/** SWC's parser drops these without a word. */
export function checkConstructors({ program }: Tree, file: SourceFile): void {
  for (const { span, key } of program.all('Constructor')) {
    if (span.start === key.span.start || characterAt(span.start) !== '@') continue;
    const message = 'A constructor cannot have a decorator.';
    throw new CompileError(file, [{ code: 'SYNTAX_ERROR', message, start: span.start }]);
  }
}
