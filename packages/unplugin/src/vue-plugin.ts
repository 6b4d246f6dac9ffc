interface VueOptions {
  script?: { babelParserPlugins?: unknown[] };
}

export interface VitePlugin {
  name: string;
  api?: { options?: VueOptions };
}

/**
 * For a hot update, and for types that another component imports, Vue's plugin parses a component
 * as it is on disk, with our decorators in it. So its parser has to know their syntax.
 */
export function letVueParseDecorators(plugins: readonly VitePlugin[]): void {
  const options = plugins.find(({ name }) => /^(vite:|unplugin-)vue$/.test(name))?.api?.options;
  if (!options) return;
  const own = options.script?.babelParserPlugins ?? [];
  const names = own.map((plugin) => [plugin].flat()[0]);
  // The two syntaxes exclude each other, and Vue itself takes the legacy one for TypeScript.
  const added = ['decoratorAutoAccessors', names.includes('decorators') ? [] : 'decorators-legacy']
    .flat()
    .filter((name) => !names.includes(name));
  options.script = { ...options.script, babelParserPlugins: [...own, ...added] };
}
