// Each measurement starts a `redis-server` of its own on loopback.
import { spawn } from 'node:child_process';
import { once as event } from 'node:events';
import getPort from 'get-port';
import type { Row } from '../row.ts';
import { numberFrom, once, scratchFile, type Subject } from '../subject.ts';
import { compileMixed } from './mixed.ts';

const HOST = '127.0.0.1';

async function withRedis<T>(use: (url: string) => T): Promise<T> {
  const port = await getPort({ host: HOST });
  const redis = spawn('redis-server', ['--bind', HOST, '--port', `${port}`, '--save', '']);
  try {
    await new Promise<void>((resolve, reject) => {
      let output = '';
      redis.stdout.on('data', (text) => (output += text).includes('Ready to accept') && resolve());
      redis.on('error', (cause) => reject(new Error('Install redis-server.', { cause })));
      redis.on('close', () => reject(new Error(`redis-server has stopped: ${output}`)));
    });
    return use(`redis://${HOST}:${port}`);
  } finally {
    if (redis.kill()) await event(redis, 'close');
  }
}

/** Its source declares `read(id)` and `invalidate(tag)`, given `url`, `load` and `tagsOf`. */
type Cache = [label: string, source: string];

const KEYV = `import KeyvRedis from '@keyv/redis';
  import Keyv from 'keyv';
  const store = new Keyv(new KeyvRedis(url));`;

const ours = (label: string, options: string): Cache => [
  label,
  `import { cached, invalidateTags as invalidate } from 'cachedprop';
    ${KEYV}
    class Api {
      @cached({ store, ttl: 3_600_000, ${options} }) static async read(id) { return load(id); }
    }
    const read = (id) => Api.read(id);`,
];

const tagged = ours('cachedprop', 'tags: tagsOf');

/** The least that a design on `get` alone can cost. */
const fourGets: Cache = [
  'four `get`s of Keyv by hand',
  `${KEYV}
    async function read(id) {
      const [text] = await Promise.all(['entry:' + id, ...tagsOf(id)].map((key) => store.get(key)));
      if (text) return JSON.parse(text);
      await Promise.all(tagsOf(id).map((tag) => store.set(tag, 'a version', 3_600_000)));
      await store.set('entry:' + id, JSON.stringify(load(id)), 3_600_000);
    }`,
];

const dedupe: Cache = [
  'async-cache-dedupe',
  `import { createCache } from 'async-cache-dedupe';
    import Redis from 'ioredis';
    const options = { client: new Redis(url), invalidation: { referencesTTL: 3600 } };
    const cache = createCache({ ttl: 3600, storage: { type: 'redis', options } });
    cache.define('read', { references: tagsOf }, async (id) => load(id));
    const read = (id) => cache.read(id), invalidate = (tag) => cache.invalidateAll(tag);`,
];

/** A job is statements that put the time of each of their runs in `times`. */
function running([label, source]: Cache, job: string): Subject {
  const program = `const url = process.argv[2], quick = process.argv[3] === 'true', times = [];
    let runs = 0;
    const load = (id) => (runs++, { id, name: 'a row' });
    const tagsOf = (id) => ['user:' + id % 100, 'shop:' + id % 10, 'orders'];
    ${source}
    async function fill(count) {
      const before = runs;
      for (let from = 0; from < count; from += 100) {
        await Promise.all(Array.from({ length: 100 }, (_, at) => read(from + at)));
      }
      if (runs !== before + count) throw new Error('An invalidated entry was served.');
    }
    ${job}
    process.stdout.write(String(Math.min(...times)), () => process.exit());`;
  const script = once(() => scratchFile(compileMixed(program, {})));
  return { label, measure: (quick) => withRedis((url) => numberFrom(script(), url, `${quick}`)) };
}

const HITS = `await fill(100);
  for (let run = 0; run < (quick ? 1 : 50); run++) {
    const start = performance.now();
    for (let id = 0; id < 100; id++) await read(id);
    times.push((performance.now() - start) * 1e6 / 100);
  }
  if (runs !== 100) throw new Error('A hit ran the body.');`;

const INVALIDATION = `const count = quick ? 200 : 10_000;
  for (let run = 0; run < 2; run++) {
    await fill(count);
    const start = performance.now();
    await invalidate('orders');
    times.push(performance.now() - start);
  }`;

export const REDIS_ROWS: Row[] = [
  {
    title: 'hit in Redis with three tags',
    unit: 'ns',
    ours: running(tagged, HITS),
    targets: [
      { peers: [running(ours('cachedprop, no tags', ''), HITS)], limit: 1.5 },
      { peers: [running(fourGets, HITS)] },
    ],
  },
  {
    title: '`invalidateTags` in Redis, 10,000 entries',
    unit: 'ms',
    ours: running(tagged, INVALIDATION),
    targets: [{ peers: [running(dedupe, INVALIDATION)], limit: 1, speedUp: true }],
  },
];
