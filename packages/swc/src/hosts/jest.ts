import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { checkPluginOptions } from '@cachedprop/core';
import type { JscConfig, ModuleConfig } from '@swc/core';
import { swc } from '../compiler.ts';
import type { TransformOptions } from '../transform.ts';
import { compileCorrected } from './commonjs/compile-corrected.ts';
import { hoistMocks } from './commonjs/jest-hoist.ts';
import { plainExports } from './commonjs/plain-exports.ts';
import { compile, settingsFor, type Settings } from './project.ts';
import { readSource } from './source-text.ts';
import { Tsconfigs } from './tsconfig.ts';

interface JestOptions {
  supportsStaticESM?: boolean;
}

interface Transformer {
  getCacheKey(source: string, filename: string, jest: JestOptions): string;
  process(source: string, filename: string, jest: JestOptions): { code: string };
}

/** Jest reads every file as UTF-8, which turns the byte-order mark of UTF-16 into this. */
const decoded = (source: string, filename: string): string =>
  source.startsWith('\ufffd\ufffd') ? readSource(filename) : source;

/** A Jest transformer that compiles TypeScript and JSX too. Its one option is `importSources`. */
function createTransformer(options?: object): Transformer {
  const importSources = checkPluginOptions('@cachedprop/swc/jest', options);
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

  // Jest makes a transformer for each test file, so in watch mode an edit is seen.
  const tsconfigs = new Tsconfigs();

  function configure(filename: string, jest: JestOptions): [Settings, TransformOptions] {
    const settings = settingsFor(filename, tsconfigs);
    const base = settings.options.jsc;
    // `hidden.jest` is SWC's hoisting of `jest.mock`, which ours replaces in CommonJS. Both need
    // plain statements, so nothing is minified or loaded lazily.
    const transform = { ...base.transform, hidden: { jest: !!jest.supportsStaticESM } };
    const minify = { compress: false, mangle: false, format: { comments: 'all' } };
    const jsc = { ...base, transform, minify } as JscConfig;
    const module: ModuleConfig = jest.supportsStaticESM
      ? { type: 'nodenext' }
      : { ...settings.commonjs, type: 'commonjs', lazy: false };
    return [settings, { jsc, module, minify: false, cachedprop: { importSources } }];
  }

  return {
    getCacheKey(source, filename, jest) {
      // Jest keeps instrumented output under the same key, so the key must tell the two apart.
      const { instrument, configString } = jest as Record<string, unknown>;
      const inputs = [version, swc().version, configure(filename, jest), instrument, configString];
      return createHash('sha256')
        .update(JSON.stringify(inputs))
        .update(decoded(source, filename))
        .digest('hex');
    },
    process(source, filename, jest) {
      const job = [decoded(source, filename), ...configure(filename, jest)] as const;
      if (jest.supportsStaticESM) return { code: compile(...job) };
      return { code: compileCorrected(...job, [plainExports, hoistMocks]) };
    },
  };
}

const transformer: { createTransformer(options?: object): Transformer } = { createTransformer };
export default transformer;
