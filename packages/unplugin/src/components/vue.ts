import { languageNamed, requireFrom, type FindScripts } from './script.ts';

interface Block {
  lang?: string;
  loc: { start: { offset: number }; end: { offset: number } };
}

interface VueCompiler {
  version?: string;
  parse(
    source: string,
    options: object,
  ): { descriptor: Record<'script' | 'scriptSetup', Block | null> };
}

export const findScripts: FindScripts = async ({ source, filename }, places) => {
  const vue = requireFrom<VueCompiler>(places, 'vue/compiler-sfc');
  // Vue 2 has another parser under this name, with no version.
  if (!vue?.version) return undefined;
  const { script, scriptSetup } = vue.parse(source, { filename, sourceMap: false }).descriptor;
  return [script, scriptSetup].flatMap((block) => {
    const language = block && languageNamed(block.lang);
    return language ? { start: block.loc.start.offset, end: block.loc.end.offset, language } : [];
  });
};
