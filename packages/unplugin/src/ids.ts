// oxlint-disable no-control-regex -- a virtual module's id starts with a null byte

export const SCRIPT: RegExp = /\.[cm]?[jt]sx?(\?|$)/;
export const VIRTUAL: RegExp = /^(\x00|virtual:)/;
export const VIRTUAL_WITHOUT_EXTENSION: RegExp = /^(\x00|virtual:)[^.?]*(\?|$)/;
export const COMPONENT: RegExp = /^[^?]*\.(vue|svelte|astro)(\?|$)/;
export const DEPENDENCY: RegExp = /^[^?]*[\\/]node_modules[\\/]/;
/** Data, or a file that is imported as text. */
export const NOT_CODE: RegExp = /^[^?]*\.(json[c5]?|css|html?)(\?[^.]*)?$|\?raw$/;

/** A request for one block of a component, or for its text. */
const PART = /[?&](vue|svelte|astro|raw|url)([&=]|$)/;

/**
 * What the text under an id is.
 * @param fromDisk Whether the text is the file's whatever the query says, as for a first loader.
 */
export function kindOf(id: string, fromDisk: boolean): 'script' | 'component' | 'other' {
  if (!COMPONENT.test(id)) return 'script';
  if (fromDisk || !PART.test(id)) return 'component';
  return SCRIPT.test(id) ? 'script' : 'other';
}
