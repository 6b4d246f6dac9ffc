import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { release } from './release.ts';

const root = path.join(import.meta.dirname, '../../..');
const version = process.argv.slice(2).join(' ');

try {
  await release(root, version, (args, env) => {
    execFileSync('pnpm', args, { cwd: root, stdio: 'inherit', env: { ...process.env, ...env } });
  });
  console.log(
    `${version} is packed in tarballs/, and not published. Review and commit the changes.`,
  );
} catch (error) {
  console.error(`The release stopped. ${(error as Error).message}`);
  process.exitCode = 1;
}
