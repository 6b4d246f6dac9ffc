import { createEsbuildPlugin } from 'unplugin';
import { factory } from './factory.ts';
import type { Options } from './options.ts';

export default function cachedprop(options?: Options): {
  name: string;
  setup(build: object): void;
} {
  return createEsbuildPlugin(factory)(options);
}
