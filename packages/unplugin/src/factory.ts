import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { importPattern, withoutQuery } from '@cachedprop/core';
import type { TransformResult, UnpluginFactory } from 'unplugin';
import { checkOptions, type Options, type Settings } from './options.ts';

/** All that decides the output for a given source. */
function fingerprint({ compiler, importSources }: Settings): string {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const inputs = JSON.stringify([version, compiler, importSources]);
  return createHash('sha256').update(inputs).digest('hex').slice(0, 12);
}

export const factory: UnpluginFactory<Options | undefined, false> = (options, { framework }) => {
  const settings = checkOptions(options);
  const { compiler, include, exclude, importSources } = settings;
  const keepsCache = framework === 'webpack' || framework === 'rspack';
  const code = importPattern(importSources);
  // Rollup's own id filter refuses every virtual module, so there the handler looks at the id.
  const accepts =
    framework === 'rollup' &&
    import('unplugin-utils').then(({ createFilter }) => createFilter(include, exclude));
  const transform = {
    // Rollup ignores `enforce`.
    order: 'pre',
    filter: accepts ? { code } : { code, id: { include, exclude } },
    async handler(source: string, id: string): Promise<TransformResult> {
      if (accepts && !(await accepts)(id.replaceAll('\0', 'virtual:'))) return undefined;
      // Loaded now, so that a build with nothing to compile does not pay for it.
      const { COMPILERS } = await import('./compilers.ts');
      const filename = withoutQuery(id);
      return COMPILERS[compiler](source, { filename, importSources }) as TransformResult;
    },
  };
  return {
    // There the name is part of each module's identity, so a change outdates the cached ones.
    name: keepsCache ? `cachedprop-${fingerprint(settings)}` : 'cachedprop',
    enforce: 'pre',
    transform,
    // The build's own choice for the extension, where unplugin would guess.
    esbuild: { loader: 'default' },
  };
};
