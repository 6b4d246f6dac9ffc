import { createRollupPlugin } from 'unplugin';
import { factory } from './factory.ts';
import type { Options } from './options.ts';

export default function cachedprop(options?: Options): { name: string } {
  return createRollupPlugin(factory)(options) as { name: string };
}
