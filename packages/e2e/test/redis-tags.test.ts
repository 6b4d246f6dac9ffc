// This process tells three others what to read and invalidate, so it knows the order of events
// without a clock.
import { once } from 'node:events';
import { appendFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import getPort from 'get-port';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../support/project.ts';
import { redisCli, startRedis, startService, withKeyv5 } from '../support/redis.ts';
import { E2E, REPOSITORY, start, writeFiles } from '../support/shell.ts';

const USERS = [0, 1, 2, 3];
const TAGS = [...USERS.map((user) => `user:${user}`), 'shop:0', 'shop:1', 'orders'];
const pick = (items) => items[Math.floor(Math.random() * items.length)];

async function setUp(folder = E2E) {
  const port = await getPort({ host: '127.0.0.1' });
  const [snapshots, database] = [scratchFolder(), scratchFolder()];
  writeFiles(database, Object.fromEntries(TAGS.map((tag) => [tag, ''])));
  const redis = await startRedis(port, snapshots);
  const common = `--url=redis://127.0.0.1:${port} --database=${database}`;
  const service = (name, flags = '') =>
    startService(`tagged.ts ${common} --name=${name} ${flags}`, folder);
  return { port, redis, snapshots, database, service };
}

/** Reads and writes at random until `stop`, and notes each value that is older than it may be. */
function startTraffic(services, database) {
  const written = Object.fromEntries(TAGS.map((tag) => [tag, 0]));
  const invalidated = { ...written };
  const counts = { reads: 0, shared: 0, invalidations: 0, rejections: 0 };
  const outdated = [];

  async function read() {
    const [name, ask] = pick(Object.entries(services));
    const least = { ...invalidated };
    const { value } = await ask('page', [pick(USERS), pick([1, 2])]);
    for (const [tag, revision] of Object.entries(value.revisions)) {
      if (revision < least[tag]) outdated.push({ name, tag, least: least[tag], ...value });
    }
    counts.reads++;
    if (value.by !== name) counts.shared++;
  }

  async function write() {
    const tag = pick(TAGS);
    appendFileSync(path.join(database, tag), '.');
    const revision = ++written[tag];
    const { failure } = await pick(Object.values(services))('invalidate', tag);
    if (!failure) invalidated[tag] = revision;
    counts[failure ? 'rejections' : 'invalidations']++;
    await setTimeout(Math.random() * 80);
  }

  let going = true;
  const loops = Promise.all(
    [write, ...Array(12).fill(read)].map(async (step) => {
      do await step();
      while (await setTimeout(2, going));
    }),
  );
  // `stop` reports it.
  loops.catch(() => {});
  return {
    outdated,
    /** Waits until each of these counts has grown by so much. */
    async until(more) {
      const before = { ...counts };
      const grown = () => {
        for (const name in more)
          expect(counts[name] - before[name], name).toBeGreaterThanOrEqual(more[name]);
      };
      await vi.waitFor(grown, 60_000);
    },
    stop: () => ((going = false), loops),
  };
}

/** Deletes a random key, entry or tag, fifty times a second. */
function startEvicting(port) {
  const script = `local key = redis.call('randomkey'); return key and redis.call('del', key) or 0`;
  const cli = start(`exec redis-cli -h 127.0.0.1 -p ${port} -r -1 -i 0.02 eval "${script}" 0`, E2E);
  onTestFinished(cli.stop);
  return cli;
}

test.each([
  ['Keyv 6', () => E2E],
  ['Keyv 5', withKeyv5],
])('no process reads a value from before an invalidation: %s', async (_, folder) => {
  const { port, redis, snapshots, database, service } = await setUp(folder());
  const services = {
    a: service('a'),
    b: service('b', '--skew=60000'),
    c: service('c', '--skew=-60000'),
  };
  const { until, stop, outdated } = startTraffic(services, database);
  // `shared` counts the values that another process computed, so the cache is at work.
  const round = { reads: 500, shared: 50, invalidations: 30 };
  await until(round);

  const evicting = startEvicting(port);
  await until(round);
  evicting.stop();
  expect(evicting.output()).toContain('1');

  // Redis comes back with all that it had.
  await Promise.all([once(redis.child, 'exit'), redisCli(port, 'shutdown save')]);
  await until({ reads: 20, rejections: 1 });
  const again = await startRedis(port, snapshots);
  await until(round);

  // And then with nothing.
  again.stop();
  await once(again.child, 'exit');
  rmSync(path.join(snapshots, 'dump.rdb'));
  await startRedis(port, snapshots);
  await until(round);

  await stop();
  expect(outdated).toEqual([]);
});

test('a process of release 0.3.0 shares the store, and neither misreads the other', async () => {
  const { port, service } = await setUp();
  const release = path.join(REPOSITORY, 'packages/fixtures/released/reader-0.3.0.js');
  const [current, old] = [service('current'), service('old', `--release=${release}`)];
  const writerFor = async (ask) => (await ask('page', [1, 1])).value.by;

  expect([await writerFor(current), await writerFor(current)]).toEqual(['current', 'current']);
  expect(await redisCli(port, `get 'cachedprop:1:"Orders.page":static:1,1'`)).toContain('tags');
  expect([await writerFor(old), await writerFor(current)]).toEqual(['old', 'current']);

  await Promise.all([current('plain', 1), old('plain', 2)]);
  expect(await old('plain', 1)).toMatchObject({ value: 'current', errors: 0 });
  expect(await current('plain', 2)).toMatchObject({ value: 'old', errors: 0 });
});
