import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { checkPluginOptions } from '@cachedprop/core';
import type { JscConfig } from '@swc/core';
import { swc } from '../compiler.ts';
import { settingsFor } from './project.ts';
import { transformSync, type TransformOptions } from '../transform.ts';

interface JestOptions {
  supportsStaticESM?: boolean;
}

interface Transformer {
  getCacheKey(source: string, filename: string, jest: JestOptions): string;
  process(source: string, filename: string, jest: JestOptions): { code: string };
}

/** A Jest transformer that compiles TypeScript and JSX too. Its one option is `importSources`. */
function createTransformer(options?: object): Transformer {
  const importSources = checkPluginOptions('@cachedprop/swc/jest', options);
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

  function configure(filename: string, jest: JestOptions): [TransformOptions, string | undefined] {
    const { options: base, swcrc } = settingsFor(filename);
    // `hidden.jest` moves `jest.mock` calls above the imports.
    const transform = { ...base.jsc.transform, hidden: { jest: true } };
    const jsc = { ...base.jsc, transform } as JscConfig;
    const module = { type: jest.supportsStaticESM ? 'es6' : 'commonjs' } as const;
    return [{ ...base, jsc, module, cachedprop: { importSources } }, swcrc];
  }

  return {
    getCacheKey(source, filename, jest) {
      // Jest keeps instrumented output under the same key, so the key must tell the two apart.
      const { instrument, configString } = jest as Record<string, unknown>;
      const inputs = [version, swc().version, configure(filename, jest), instrument, configString];
      return createHash('sha256').update(JSON.stringify(inputs)).update(source).digest('hex');
    },
    process: (source, filename, jest) => transformSync(source, configure(filename, jest)[0]),
  };
}

const transformer: { createTransformer(options?: object): Transformer } = { createTransformer };
export default transformer;
