export interface Language {
  typescript: boolean;
  jsx: boolean;
}

/** A bundler's id without its query. `App.vue?lang.ts` gives `App.vue`. */
export function withoutQuery(id: string): string {
  return id.replace(/\?[^]*$/, '');
}

/** The languages that a file of this name may be in, likeliest first. */
export function languagesOf(filename: string): Language[] {
  const typescript: Language = { typescript: true, jsx: false };
  const tsx: Language = { typescript: true, jsx: true };
  const extension = /\.(\w+)$/.exec(withoutQuery(filename))?.[1] ?? '';
  if (/^[cm]?ts$/.test(extension)) return [typescript];
  if (extension === 'tsx') return [tsx];
  // A build may be set up to read types in `.js` files.
  return [/^[cm]?jsx?$/.test(extension) ? { typescript: false, jsx: true } : typescript, tsx];
}
