import { rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Project } from '../support/project.ts';
import { writeFiles } from '../support/shell.ts';

/** Each member makes the runtime read the clock or draw a random id. */
const RATES = `import { byValue, cached } from 'cachedprop';

class Currency {}
const store = new Map<string, string>();

class Rates {
  runs = 0;
  @cached({ ttl: 100 }) get expiring() { return ++this.runs; }
  @cached({ ttl: 60_000 }) get lasting() { return ++this.runs; }
  @cached({ ttl: 60_000, stale: 60_000 }) async refreshed() { return 'refreshed'; }
  @cached({ store, name: 'rates', shared: true, ttl: 60_000 }) async stored() { return 'stored'; }
  @cached({ key: byValue }) keyed(_: object) { return 'keyed'; }
}

export const rates = new Rates();
export const readAll = () => [typeof rates.expiring, rates.keyed(new Currency())].join(' ');`;

test('with `cacheComponents`, pages that read a `ttl` prerender, and the value expires', async () => {
  const project = new Project('next');
  rmSync(`${project.folder}/src`, { recursive: true });
  project.edit('next.config.ts', 'turbopack: {', 'cacheComponents: true, turbopack: {');
  writeFiles(project.folder, {
    'app/rates.ts': RATES,
    'app/client.tsx': `'use client';
      import { readAll } from './rates';
      export const Client = () => <p>{'client ' + readAll()}</p>;`,
    'app/page.tsx': `import { Client } from './client';
      import { rates, readAll } from './rates';
      export default async function Page() {
        const text = ['server', readAll(), await rates.refreshed(), await rates.stored()].join(' ');
        return <><p>{text}</p><Client /></>;
      }`,
    'app/live/route.ts': `import { connection } from 'next/server';
      import { rates } from '../rates';
      export async function GET() {
        await connection();
        return Response.json({ lasting: rates.lasting, expiring: rates.expiring });
      }`,
  });
  await project.run('next build');
  const page = project.read('.next/server/app/index.html');
  expect(page).toContain('<p>server number keyed refreshed stored</p><p>client number keyed</p>');

  const url = await project.serve('next start --hostname 127.0.0.1 --port');
  const read = async () => (await fetch(`${url}live`)).json();
  const first = await read();
  await vi.waitFor(async () => expect((await read()).expiring).toBeGreaterThan(first.expiring), {
    timeout: 30_000,
  });
  expect((await read()).lasting).toBe(first.lasting);
});
