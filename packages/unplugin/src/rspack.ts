import { createRspackPlugin } from 'unplugin';
import { factory } from './factory.ts';
import type { Options } from './options.ts';

export default function cachedprop(options?: Options): { apply(compiler: object): void } {
  return createRspackPlugin(factory)(options);
}
