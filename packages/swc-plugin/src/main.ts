// What the engine runs. The build evaluates this once, and each file starts from a copy of the result.
import { checkPluginOptions, guardDepth } from '@cachedprop/core';
import type { Bytes } from './cbor.ts';
import { Memory, filename, pluginOptions } from './host.ts';
import { NAME, reportError } from './report.ts';
import { transform } from './transform.ts';

/** The new program, or nothing to leave it as it is. */
function main(address: number, length: number): Bytes | undefined {
  try {
    const importSources = checkPluginOptions(NAME, pluginOptions());
    const file = { source: '', filename: filename() };
    return guardDepth(file, () => transform(new Memory(address, length), file, importSources));
  } catch (error) {
    reportError(error);
    return undefined;
  }
}

Object.assign(globalThis, { main });
