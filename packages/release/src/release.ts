import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { currentVersion, setVersions } from './versions.ts';

const RELEASED = 'packages/fixtures/released';

/** Runs pnpm in the repository, and throws if that fails. */
export type Pnpm = (args: string[], env?: Record<string, string>) => void;

function checkVersion(root: string, version: string): void {
  if (!/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}$/.test(version)) {
    throw new Error(`"${version}" is not a version. Give three numbers, as in: pnpm release 1.2.0`);
  }
  const current = currentVersion(root);
  if (version.localeCompare(current, 'en', { numeric: true }) < 0) {
    throw new Error(`${version} comes before ${current}, the current version. Give a later one.`);
  }
  // Files that Git does not know are from an earlier try, and may be replaced.
  const patterns = [`${RELEASED}/${version}.ts`, `${RELEASED}/*-${version}.js`];
  const frozen = execFileSync('git', ['ls-files', ...patterns], { cwd: root, encoding: 'utf8' });
  if (frozen) {
    throw new Error(
      `${version} is frozen already. Give a later version or, if it was never published, "git rm" these:\n${frozen}`,
    );
  }
}

/** Makes the tarballs of a release, and everything that its commit needs. It publishes nothing. */
export async function release(root: string, version: string, pnpm: Pnpm): Promise<void> {
  checkVersion(root, version);
  setVersions(root, version);
  pnpm(['build:packages']);

  // This loads the compiler, which has only now been built.
  const { freeze } = await import('@cachedprop/fixtures/freeze');
  const frozen = await freeze(version, path.join(root, 'packages/cachedprop/dist'));
  for (const [name, text] of Object.entries(frozen)) {
    writeFileSync(path.join(root, RELEASED, name), text);
  }
  pnpm(['exec', 'vitest', 'run', 'packages/fixtures/test/released.test.ts']);

  const tarballs = path.join(root, 'tarballs');
  rmSync(tarballs, { recursive: true, force: true });
  pnpm(['tarballs']);
  pnpm(['exec', 'vitest', 'run', '--root', 'packages/e2e', 'test/tarballs.test.ts'], {
    TARBALLS: tarballs,
  });
}
