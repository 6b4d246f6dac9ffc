import { readFileSync } from 'node:fs';
import path from 'node:path';
import { FlattenMap, encodedMap, type EncodedSourceMap } from '@jridgewell/trace-mapping';

const LINK = /\/[/*][#@] sourceMappingURL=([^\s'"`]+?)[ \t]*(?:\*\/)?[ \t]*$/gm;

function parseMap(json: string): EncodedSourceMap {
  const map = encodedMap(new FlattenMap(json));
  if (!Array.isArray(map.sources)) throw new TypeError('It has no "sources".');
  return map;
}

/**
 * The map that leads from a source to an earlier one, found as SWC's `inputSourceMap` finds it:
 * given, inline, linked, or beside the file. Only a given one has to be well-formed.
 */
export function inputMapOf(
  source: string,
  filename: string | undefined,
  option: boolean | string,
): EncodedSourceMap | undefined {
  if (option === false) return undefined;
  if (option !== true && option !== 'inline') {
    try {
      return parseMap(option);
    } catch (cause) {
      const message = `"inputSourceMap" of ${filename ?? 'this file'} is not a source map. Pass the map's JSON text, true or false.`;
      throw new TypeError(`@cachedprop/swc: ${message}`, { cause });
    }
  }

  const link = [...source.matchAll(LINK)].at(-1)?.[1] ?? '';
  const data = /^data:.*;base64,(.*)/.exec(link)?.[1];
  const readers = data ? [() => Buffer.from(data, 'base64').toString()] : [];
  if (filename && option === true) {
    for (const file of [path.resolve(filename, '..', link), `${filename}.map`])
      readers.push(() => readFileSync(file, 'utf8'));
  }
  for (const read of readers) {
    try {
      return parseMap(read());
    } catch {
      continue;
    }
  }
  return undefined;
}
