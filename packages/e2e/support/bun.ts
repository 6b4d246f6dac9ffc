import { readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { E2E } from './shell.ts';

// The `bun` package's install script would only move this file, or download it if it were missing.
const builds = path.join(realpathSync(`${E2E}/projects/bun/node_modules/bun`), '../@oven');
export const BUN: string = `DO_NOT_TRACK=1 "${builds}/${readdirSync(builds)[0]}/bin/bun"`;
