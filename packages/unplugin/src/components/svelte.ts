import { languageNamed, requireFrom, type FindScripts, type Script } from './script.ts';

type Root = Partial<Record<'module' | 'instance' | 'css', { start: number } | null>>;

interface SvelteCompiler {
  parse(source: string): Root;
}

/** The content of a `<script>` or a `<style>`. */
interface Block {
  name: string;
  attributes: string;
  start: number;
  end: number;
}

/** It only looks ahead, so that a false tag cannot hide a true one. */
const OPENING = /(?=(<(script|style)(?=[\s>])((?:"[^"]*"|'[^']*'|[^"'>])*)>))/g;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

function attributeOf({ attributes }: Block, name: string): string | undefined {
  const match = [...attributes.matchAll(ATTRIBUTE)].find(([, key]) => key === name);
  return match?.slice(2).join('');
}

/**
 * The blocks whose opening tags pass a test, and the markup with spaces for their content.
 * @param isBlock It is given the markup before the tag, and the block as an empty element.
 */
function findBlocks(
  source: string,
  isBlock: (before: string, element: string) => boolean,
): { blocks: Block[]; markup: string } {
  const blocks: Block[] = [];
  // Svelte would drop a byte-order mark, and count from there.
  let markup = source.replace(/^\uFEFF/, ' ');
  for (const { 1: tag = '', 2: name = '', 3: attributes = '', index } of source.matchAll(OPENING)) {
    if (index < (blocks.at(-1)?.end ?? 0)) continue;
    const start = index + tag.length;
    const length = source.slice(start).search(new RegExp(`</${name}\\s*>`));
    if (length < 0 || !isBlock(markup.slice(0, index), `${tag}</${name}>`)) continue;
    blocks.push({ name, attributes, start, end: start + length });
    markup = markup.slice(0, start) + ' '.repeat(length) + markup.slice(start + length);
  }
  return { blocks, markup };
}

/**
 * Svelte's parser refuses decorators and Sass, so it is asked about one empty block at a time. That
 * rules out a tag in a comment, a string, an attribute or an element such as `<svelte:head>`.
 */
function topLevelBlocks(svelte: SvelteCompiler, source: string): Block[] {
  const parse = (markup: string): Root | undefined => {
    try {
      return svelte.parse(markup);
    } catch {
      return undefined;
    }
  };
  const isTopLevel = (before: string, element: string): boolean => {
    const { module, instance, css } = parse(before + element) ?? {};
    return [module, instance, css].some((block) => block?.start === before.length);
  };
  const { blocks, markup } = findBlocks(source, isTopLevel);
  if (parse(markup)) return blocks;
  // A preprocessor may make sense of the markup. If not, Svelte should get as far as its fault.
  const standsAlone = (before: string): boolean =>
    /(^|[>\n])[ \t]*$/.test(before) && before.lastIndexOf('<!--') <= before.lastIndexOf('-->');
  return findBlocks(source, (before, element) => standsAlone(before) || isTopLevel(before, element))
    .blocks;
}

export const findScripts: FindScripts = async ({ source }, places) => {
  const svelte = requireFrom<SvelteCompiler>(places, 'svelte/compiler');
  if (!svelte) return undefined;
  const scripts = topLevelBlocks(svelte, source).filter(({ name }) => name === 'script');
  // One `lang="ts"` counts for both scripts.
  const anyTypes = scripts.some((script) => attributeOf(script, 'lang') === 'ts');
  return scripts.flatMap((script): Script | [] => {
    const language =
      /^module$|script$/.test(attributeOf(script, 'type') ?? 'module') &&
      languageNamed(attributeOf(script, 'lang') ?? (anyTypes ? 'ts' : 'js'));
    return language ? { start: script.start, end: script.end, language } : [];
  });
};
