import { setTimeout } from 'node:timers/promises';
import getPort from 'get-port';
import { describe, expect, test, vi } from 'vitest';
import { redisCli, startRedis, startService, withKeyv5 } from '../support/redis.ts';
import { E2E } from '../support/shell.ts';

const startReader = (port, name, folder = E2E, flags = '') =>
  startService(`reader.ts redis://127.0.0.1:${port} ${name} ${flags}`, folder);

async function setUp(folder = E2E, flags = '') {
  const port = await getPort({ host: '127.0.0.1' });
  const redis = await startRedis(port);
  const cli = (command) => redisCli(port, command);
  const [a, b] = ['a', 'b'].map((name) => startReader(port, name, folder, flags));
  return { port, redis, cli, a, b };
}

test('two processes share one result, and each sees what the other deletes', async () => {
  const { a, b, cli } = await setUp();
  expect(await a('find', 'x')).toMatchObject({ value: 'x from a, run 1', errors: 0 });
  expect(await b('find', 'x')).toMatchObject({ value: 'x from a, run 1', runs: 0, errors: 0 });
  expect(await cli(`keys '*'`)).toBe('cachedprop:1:"Service.find":all:"x"');

  expect(await b('forget', 'x')).toMatchObject({ value: true });
  expect(await a('find', 'x')).toMatchObject({ value: 'x from a, run 2' });

  await Promise.all([a('nothing', 'null'), a('nothing', 'undefined')]);
  expect(await b('nothing', 'null')).toMatchObject({ value: null, runs: 0 });
  const { value, runs, errors } = await b('nothing', 'undefined');
  expect([value, runs, errors]).toEqual([undefined, 0, 0]);
});

test('a value expires, in Redis too', async () => {
  const { a, b, cli } = await setUp();
  await Promise.all([a('forget'), b('forget')]);
  await a('brief');
  expect(await b('brief')).toMatchObject({ value: 1, runs: 0 });
  await vi.waitFor(async () => expect(await cli(`keys '*'`)).toBe(''), {
    timeout: 30_000,
    interval: 200,
  });
  expect(await b('brief')).toMatchObject({ runs: 1, errors: 0 });
});

describe.each([
  ['Keyv 6', () => E2E],
  ['Keyv 5', withKeyv5],
])('%s', (_, folder) => {
  test('each value has its own life in Redis, and one with none is not written', async () => {
    const { a, b, cli } = await setUp(folder());
    expect(await a('together')).toMatchObject({ value: [1, 1] });
    expect(await a('together')).toMatchObject({ value: [2, 2] });
    await a('token', '0');
    expect((await a('token', 'soon')).failure).toContain('option "ttl" returned NaN');
    expect(await cli(`keys '*'`)).toBe('');

    await a('token', '600000.5');
    const left = Number(await cli(`pttl '${await cli(`keys '*'`)}'`));
    expect(left).toBeGreaterThan(300_000);
    expect(left).toBeLessThanOrEqual(600_001);
    await a('token', '50');
    await setTimeout(100);
    expect(await b('token', '600000.5')).toMatchObject({ value: { run: 5 }, runs: 0 });
    expect(await b('token', '50')).toMatchObject({ value: { run: 1 }, errors: 0 });
  });

  test('a row with a Date reaches another process, under a key by value', async () => {
    const { a, b } = await setUp(folder());
    expect(await a('joined', '{"id":1,"tags":["a"]}')).toMatchObject({ value: 5, errors: 0 });
    expect(await b('joined', '{"tags":["a"],"id":1}')).toMatchObject({ value: 5, runs: 0 });
    expect(await b('joined', '{"tags":["b"],"id":1}')).toMatchObject({ runs: 1, errors: 0 });
  });

  test('a stale value answers two processes while it refreshes, and while the source is down', async () => {
    const { a, b, cli } = await setUp(folder());
    await Promise.all([a('price'), b('setSource', 'down')]);
    const key = await cli(`keys '*'`);
    const stored = () => cli(`get '${key}'`);
    await a('setSource', 'slow');
    await setTimeout(1100);

    expect(await a('crowd')).toMatchObject({ value: ['from a, run 1'], runs: 2 });
    const whileDown = await b('crowd');
    expect(whileDown).toMatchObject({ value: ['from a, run 1'], errors: 0 });
    // An unhandled rejection would have ended the process.
    expect(whileDown.refreshErrors).toBeGreaterThan(0);
    // This lets the first refresh end.
    await a('setSource', 'slow');
    await vi.waitFor(async () => expect(await stored()).toContain('run 2'), 10_000);
    expect(await b('price')).toMatchObject({ value: 'from a, run 2' });

    // The other process's deletion overtakes a refresh, which reads the entry once more and gives up.
    await setTimeout(1100);
    expect(await a('price')).toMatchObject({ value: 'from a, run 2', runs: 3 });
    expect(await b('forgetPrice')).toMatchObject({ value: true });
    await a('setSource', 'up');
    await a('find', 'later');
    expect(await stored()).toBe('');
    expect(await a('price')).toMatchObject({ value: 'from a, run 5', errors: 0, refreshErrors: 0 });
  });

  test('neither a busy thread nor a burst of reads counts against a healthy Redis', async () => {
    const { a, b } = await setUp(folder(), '--patient');
    expect(await a('burst', '20000')).toMatchObject({ runs: 20_000, errors: 0 });
    expect(await b('burst', '20000')).toMatchObject({ value: 20_000, runs: 0, errors: 0 });
    expect(await b('busy', '0')).toMatchObject({
      value: [expect.stringContaining('0 from a'), false],
      runs: 0,
      errors: 0,
    });
  });

  test('each refused write is reported, and only a refused deletion fails', async () => {
    const { a, cli } = await setUp(folder());
    await a('find', 'x');
    await cli('config set maxmemory 1');
    expect(await a('find', 'y')).toMatchObject({ value: 'y from a, run 2', errors: 1 });
    expect(await a('forgetAmongWrites', '500')).toMatchObject({ value: [false], errors: 501 });

    // This refuses deletions too.
    await cli('config set maxmemory 0 min-replicas-to-write 1');
    expect((await a('forget', 'x')).failure).toContain('NOREPLICAS');
    expect(await a('find', 'x')).toMatchObject({ value: 'x from a, run 1' });
  });
});

/** The documented limit is two seconds. The rest is room for a busy machine. */
const PATIENCE = 5000;
const promptly = (answer) =>
  Promise.race([answer, setTimeout(PATIENCE, { failure: 'no answer' }, { ref: false })]);

async function expectSharingAgain(a, b) {
  let attempt = 0;
  await vi.waitFor(
    async () => {
      const id = `after ${attempt++}`;
      await a('find', id);
      expect((await b('find', id)).value).toContain('from a');
    },
    { timeout: 30_000, interval: 200 },
  );
}

test('every read answers while Redis is killed and restarted', async () => {
  const { a, b, redis, port } = await setUp();
  await Promise.all([a('find', 'warm'), b('find', 'warm')]);
  const reads = [];
  for (let step = 0; step < 200; step++) {
    reads.push(promptly(a('find', `key ${step % 50}`)));
    if (step === 30) redis.stop();
    if (step === 150) await startRedis(port);
    await setTimeout(20);
  }
  const answers = await Promise.all(reads);
  answers.forEach((answer, step) => {
    expect(answer).toMatchObject({ value: expect.stringContaining(`key ${step % 50} from a`) });
  });
  expect(answers.at(-1).errors).toBeGreaterThan(0);
  await expectSharingAgain(a, b);
});

test('a read answers while Redis hangs, and a deletion says that it failed', async () => {
  const { a, b, redis } = await setUp();
  await a('find', 'x');
  redis.child.kill('SIGSTOP');
  expect(await promptly(a('find', 'x'))).toMatchObject({ value: 'x from a, run 2', errors: 1 });
  expect((await promptly(a('forget', 'x'))).failure).toContain('did not answer in 1000 ms');
  redis.child.kill('SIGCONT');
  await expectSharingAgain(a, b);
});

test('a Redis that hangs is skipped, and used again once it answers', async () => {
  const { a, b, redis } = await setUp();
  await a('find', 'x');
  redis.child.kill('SIGSTOP');
  for (let read = 0; read < 50; read++) await a('find', 'x');
  // Three reads timed out, and the fourth said that the store is skipped.
  expect(await a('find', 'x')).toMatchObject({ value: 'x from a, run 52', errors: 4 });
  expect((await a('forget', 'y')).failure).toContain('did not answer');
  redis.child.kill('SIGCONT');
  await expectSharingAgain(a, b);
});

test('a process that starts before Redis answers, and shares once Redis is up', async () => {
  const port = await getPort({ host: '127.0.0.1' });
  const [a, b] = [startReader(port, 'a'), startReader(port, 'b')];
  expect(await promptly(a('find', 'x'))).toMatchObject({ value: 'x from a, run 1' });
  await startRedis(port);
  await expectSharingAgain(a, b);
});
