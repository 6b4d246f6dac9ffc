import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import type { MagicString } from 'magic-string';

export interface Edited {
  code: string;
  map: object;
}

export function editsOf(text: MagicString): Edited | undefined {
  if (!text.hasChanged()) return undefined;
  const map = text.generateMap({ hires: 'boundary', source: 'input', includeContent: true });
  return { code: text.toString(), map };
}

const PREFIX = '//# sourceMappingURL=data:application/json';

export function splitInlineMap(text: string): { code: string; map: string | undefined } {
  const at = text.lastIndexOf(PREFIX);
  const data = at < 0 ? undefined : /^[^,\n]*;base64,(\S+)\s*$/.exec(text.slice(at))?.[1];
  return data
    ? { code: text.slice(0, at), map: Buffer.from(data, 'base64').toString() }
    : { code: text, map: undefined };
}

export function withInlineMap(code: string, map: string): string {
  return `${code}${PREFIX};base64,${Buffer.from(map).toString('base64')}`;
}

/** One map for several steps, given last step first. */
export function chainMaps(...maps: (string | object | null | undefined)[]): string {
  return remapping(maps.filter(Boolean) as SourceMapInput[], () => null).toString();
}
