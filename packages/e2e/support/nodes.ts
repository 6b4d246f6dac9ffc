import path from 'node:path';
import { run, writeFiles } from './shell.ts';

const { platform, arch } = process;

/** The npm package that holds Node's binary for this machine. It has no install script. */
export const NODE_PACKAGE: string = `node-${platform === 'darwin' && arch === 'arm64' ? 'bin-' : ''}${platform}-${arch}`;

/** Installs each release of Node in the folder, and gives the path of its binary. */
export async function installNodes(
  folder: string,
  versions: string[],
): Promise<Record<string, string>> {
  writeFiles(folder, { 'package.json': '{ "private": true }' });
  const aliases = versions.map((version) => `v${version}@npm:${NODE_PACKAGE}@${version}`);
  await run(
    `npm install --no-audit --no-fund --no-bin-links --prefer-offline ${aliases.join(' ')}`,
    folder,
  );
  return Object.fromEntries(
    versions.map((version) => [version, path.join(folder, `node_modules/v${version}/bin/node`)]),
  );
}
