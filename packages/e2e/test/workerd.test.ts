import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { Project } from '../support/project.ts';
import { E2E, writeFiles } from '../support/shell.ts';

const ORIGIN = `${E2E}/projects/workerd`;
const WORKERD = createRequire(`${ORIGIN}/`)('workerd').default;

/** Gives a function that sends a request to a new worker. */
async function startWorker() {
  const project = new Project('workerd');
  await project.run('node build.js');
  writeFiles(project.folder, {
    'serve.sh': `exec "${WORKERD}" serve config.capnp --socket-addr http=127.0.0.1:$1`,
  });
  const url = await project.serve('sh serve.sh');
  return async (path) => {
    const response = await fetch(url + path, { signal: AbortSignal.timeout(10_000) });
    return response.ok ? response.json() : 'failed';
  };
}

test('a request that leaves a store at work holds no key', async () => {
  const ask = await startWorker();
  // It leaves during the read, the body and the write.
  for (const time of [0, 150, 250]) {
    await ask(`stored/${time}?leave=${time}`);
    const value = await ask(`stored/${time}`);
    expect([value, await ask(`stored/${time}`)]).toEqual([expect.any(Number), value]);
  }
  await ask('stored/0?delete&leave=0');
  expect([await ask('stored/0'), await ask('stored/0?delete')]).toEqual([1, true]);
  await ask('stored/0?delete&leave=0');
  expect([await ask('stored/0?delete'), await ask('stored/0')]).toEqual([false, 2]);

  // The others are already waiting when it leaves.
  const leaving = ask('stored/joined?leave=80');
  await sleep(20);
  const [first, second] = await Promise.all([ask('stored/joined'), ask('stored/joined'), leaving]);
  expect([first, second, await ask('')]).toEqual([expect.any(Number), first, []]);

  // The timer that ended with those requests is not the one that times this.
  expect([await ask('stored/silent'), await ask('')]).toEqual([
    1,
    [expect.stringContaining('did not answer')],
  ]);
});

test('requests at one time share a computation', async () => {
  const ask = await startWorker();
  for (const name of ['stored', 'bare', 'timed', 'getter']) {
    expect(await Promise.all([1, 2, 3].map(() => ask(`${name}/${name}`)))).toEqual([1, 1, 1]);
  }
});

test('a promise in memory that ended with its request fails one reader, and is dropped', async () => {
  const ask = await startWorker();
  for (const name of ['bare', 'timed', 'getter']) {
    const path = `${name}/${name}`;
    await ask(`${path}?leave=0`);
    expect([await ask(path), await ask(path), await ask(path)]).toEqual(['failed', 2, 2]);
  }
});

test('a refresh that ended with its request is started again', async () => {
  const ask = await startWorker();
  for (const name of ['stale', 'staleStored']) {
    const path = `${name}/${name}`;
    expect([await ask(`${path}?linger=5`), await ask(path)]).toEqual([1, 1]);
    await vi.waitFor(async () => expect(await ask(`${path}?linger=400`)).toBe(3), 10_000);
  }
});

test('with the recipe, work that a request leaves behind lands', async () => {
  const ask = await startWorker();
  for (const name of ['lasting', 'lastingStored']) {
    const path = `${name}/${name}`;
    await ask(`${path}?leave=0`);
    await sleep(800);
    expect(await ask(path)).toBe(1);
    // Each of these requests leaves at once too.
    await vi.waitFor(async () => expect(await ask(path)).toBe(2), {
      timeout: 30_000,
      interval: 500,
    });
  }
});
