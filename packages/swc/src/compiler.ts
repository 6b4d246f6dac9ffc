import { createRequire } from 'node:module';
import { loadPeer } from '@cachedprop/core';
import type * as Swc from '@swc/core';

let loaded: typeof Swc | undefined;

/** `@swc/core`, loaded at first use, so that a build with nothing to compile does not pay for it. */
export function swc(): typeof Swc {
  return (loaded ??= loadPeer<typeof Swc>(createRequire(import.meta.url), '@swc/core'));
}
