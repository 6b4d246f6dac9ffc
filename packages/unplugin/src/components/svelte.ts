import { languageNamed, requireFrom, type FindScripts, type Script } from './script.ts';

type Preprocessor = (tag: { content: string; attributes: Record<string, unknown> }) => {
  code: string;
};

interface SvelteCompiler {
  preprocess(
    source: string,
    preprocessors: Record<'script' | 'style', Preprocessor>,
  ): Promise<{ code: string }>;
  parse(
    source: string,
  ): Partial<Record<'module' | 'instance', { content: { start: number; end: number } } | null>>;
}

/** White space to every parser, and not what people type between two tags. */
const FILLER = '\f';

export const findScripts: FindScripts = async ({ source }, places) => {
  const svelte = requireFrom<SvelteCompiler>(places, 'svelte/compiler');
  if (!svelte) return undefined;

  // Svelte's parser refuses decorators and Sass, so it is given the markup alone. It would also
  // drop a byte-order mark, and count from there.
  const tags: Record<string, unknown>[] = [];
  const { code: markup } = await svelte.preprocess(source.replace(/^\uFEFF/, ' '), {
    script({ content, attributes }) {
      if (content) tags.push(attributes);
      return { code: FILLER.repeat(content.length) };
    },
    style: ({ content }) => ({ code: ' '.repeat(content.length) }),
  });
  const emptied = [...markup.matchAll(/(?<=>)\f+(?=<\/script>)/g)];
  // One `lang="ts"` counts for both scripts.
  const anyTypes = tags.some(({ lang }) => lang === 'ts');
  const scripts = emptied.flatMap(({ 0: filler, index: start }, index): Script | [] => {
    const { lang = anyTypes ? 'ts' : 'js', type = 'module' } = tags[index]!;
    const language = /^module$|script$/.test(String(type)) && languageNamed(lang);
    return language ? { start, end: start + filler.length, language } : [];
  });

  try {
    // The others are in a string, or in an element such as `<svelte:head>`.
    const { module, instance } = svelte.parse(markup);
    return scripts.filter(({ start }) =>
      [module, instance].some((script) => script?.content.start === start),
    );
  } catch {
    // Another preprocessor may make sense of the markup. If not, Svelte should get as far as its fault.
    return scripts;
  }
};
