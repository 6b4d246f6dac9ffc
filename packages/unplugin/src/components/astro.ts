import { pathToFileURL } from 'node:url';
import { resolveFrom, type FindScripts, type Script } from './script.ts';

interface Span {
  start: number;
  end: number;
}

interface Node extends Span {
  type?: string;
  openingElement?: Span & { attributes: unknown[] };
  closingElement?: Span;
  children?: Node[];
}

interface Parser<Tree> {
  parse(source: string): { ast: Tree } | Promise<{ ast: Tree }>;
}

const FENCE = '---';

function frontmatter(start: number, end: number, jsx: boolean): Script {
  return { start, end, language: { typescript: true, jsx }, mayReturn: true };
}

/** Astro bundles the scripts that have no attribute, and sends the others as they are. */
function bundledScripts(node: Node): Script[] {
  const { openingElement: open, closingElement: close, children } = node;
  if (children?.[0]?.type !== 'AstroScript') {
    return Object.values(node).flatMap((child) =>
      child && typeof child === 'object' ? bundledScripts(child) : [],
    );
  }
  if (!close || open!.attributes.length) return [];
  const language = { typescript: true, jsx: false };
  return [{ start: open!.end, end: close.start, language, apart: true }];
}

export const findScripts: FindScripts = async ({ source }, places) => {
  const astro = resolveFrom(places, 'astro/package.json');
  const load = async <Tree>(name: string): Promise<Tree | undefined> => {
    const file = resolveFrom(astro ? [astro] : places, name);
    if (!file) return undefined;
    const parser = (await import(pathToFileURL(file).href)) as Parser<Tree>;
    return (await parser.parse(source)).ast;
  };

  const root = await load<{ frontmatter: Span | null; body: Node[] }>('@astrojs/compiler-rs');
  if (root) {
    const { start = 0, end = 0 } = root.frontmatter ?? {};
    const inside = source.indexOf(FENCE, start) + FENCE.length;
    return [
      ...(inside < end
        ? [frontmatter(inside, source.lastIndexOf(FENCE, end - FENCE.length), true)]
        : []),
      ...root.body.flatMap(bundledScripts),
    ];
  }

  // The parser before Astro 7 has no exact positions. Its scripts reach us later, as modules.
  const older = await load<{ children: { type: string; value: string }[] }>('@astrojs/compiler');
  return older?.children
    .filter(({ type }) => type === 'frontmatter')
    .map(({ value }) => {
      const start = source.indexOf(FENCE + value) + FENCE.length;
      return frontmatter(start, start + value.length, false);
    });
};
