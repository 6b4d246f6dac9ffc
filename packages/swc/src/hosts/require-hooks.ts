import Module from 'node:module';
import { compileForNode, isProjectFile } from './node-files.ts';
import { resolveAfterNode, resolveBeforeNode } from './resolver.ts';

// Node's public hooks reach `require` late and differently in each release. These two seams, which
// ts-node and Babel use too, are the same in all.
interface Internals {
  _resolveFilename(
    request: string,
    parent: { filename?: string | null } | null | undefined,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
  _extensions: Record<string, (module: Compilable, filename: string) => void>;
}

interface Compilable {
  _compile(code: string, filename: string, format: string): void;
}

export function hookRequire(): void {
  const internals = Module as unknown as Internals;
  const { _resolveFilename: nextResolve, _extensions: extensions } = internals;

  internals._resolveFilename = function (request, parent, isMain, options) {
    const next = (name: string): string => nextResolve.call(this, name, parent, isMain, options);
    const importer = parent?.filename;
    if (!importer || options?.paths) return next(request);
    try {
      return next(resolveBeforeNode(request, importer) ?? request);
    } catch (error) {
      const file = resolveAfterNode(request, importer, ['node', 'require']);
      if (!file) throw error;
      return next(file);
    }
  };

  // An extension that has no loader of its own goes to that of `.js`.
  for (const [extension, nextLoad] of Object.entries(extensions)) {
    if (!isProjectFile(extension)) continue;
    extensions[extension] = function (module, filename) {
      const file = compileForNode(filename);
      if (file) module._compile(file.code, filename, file.format);
      else nextLoad.call(this, module, filename);
    };
  }
}
