import { fileURLToPath } from 'node:url';
import { declaredFormat } from './node-files.ts';

const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code;

/** What `import * as` gives for CommonJS exports under `esModuleInterop`. */
function namespaceOf(exported: Record<string, unknown> | undefined): unknown {
  if (exported?.__esModule) return exported;
  const namespace = {};
  for (const name of Object.getOwnPropertyNames(exported ?? {})) {
    if (name !== 'default')
      Object.defineProperty(namespace, name, { enumerable: true, get: () => exported![name] });
  }
  return Object.defineProperty(namespace, 'default', { enumerable: true, value: exported });
}

const isModule = (file: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(file) && declaredFormat(file) === 'module';

/**
 * `import()` as tsc compiles it for CommonJS: a `require`, once the caller has finished. What
 * `require` may not be able to load, a URL or an ES module, gets a real import.
 */
export async function importByRequire(
  specifier: unknown,
  require: NodeJS.Require,
  realImport: () => Promise<unknown>,
  interop: boolean,
): Promise<unknown> {
  const name = String(specifier);
  await undefined;
  const request = /^file:[^?#]*$/.test(name) ? fileURLToPath(name) : name;
  let file: string;
  try {
    file = require.resolve(request);
  } catch (notFound) {
    return realImport().catch((error: unknown) => {
      const isMissing = codeOf(error) === 'ERR_MODULE_NOT_FOUND';
      throw isMissing && codeOf(notFound) === 'MODULE_NOT_FOUND' ? notFound : error;
    });
  }
  if (isModule(file)) return realImport();
  try {
    return interop ? namespaceOf(require(request)) : require(request);
  } catch (error) {
    // Only its syntax says that this file is an ES module.
    if (codeOf(error) === 'ERR_REQUIRE_ASYNC_MODULE' && !declaredFormat(file)) return realImport();
    throw error;
  }
}
