import { globSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const PAGES = ['*.md', 'docs/*.md', 'packages/*/README.md'];

/** What stands before a version in a page, where that means the latest release. */
const LATEST =
  /(cachedprop(?:-[a-z]+)*-|# Upgrading to |moving to |depend on `cachedprop` )\d+\.\d+\.\d+/g;

export function currentVersion(root: string): string {
  const manifest = path.join(root, 'packages/cachedprop/package.json');
  return JSON.parse(readFileSync(manifest, 'utf8')).version;
}

function edit(root: string, patterns: string[], change: (text: string) => string): void {
  for (const name of globSync(patterns, { cwd: root })) {
    const file = path.join(root, name);
    const text = readFileSync(file, 'utf8');
    const changed = change(text);
    if (changed !== text) writeFileSync(file, changed);
  }
}

/** Sets the version of each published package, and of the pages that name the latest release. */
export function setVersions(root: string, version: string): void {
  edit(root, ['packages/*/package.json'], (text) =>
    JSON.parse(text).private ? text : text.replace(/(?<="version": ")[^"]*/, version),
  );
  edit(root, PAGES, (text) => text.replace(LATEST, (_, before) => before + version));
}
