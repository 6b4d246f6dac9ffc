// One process of a service that shares results through Redis.
import { setTimeout } from 'node:timers/promises';
import KeyvRedis from '@keyv/redis';
import { byValue, cacheOf, cached } from 'cachedprop';
import * as devalue from 'devalue';
import Keyv from 'keyv';
import { answer } from './answer.ts';

const url = process.argv[2];
// The client fails a command that has waited five seconds to be sent, as on a starved machine.
const patient = process.argv.includes('--patient');
const store = new Keyv(new KeyvRedis(patient ? { url, commandOptions: { timeout: 0 } } : url));
let errors = 0;
let runs = 0;
let refreshErrors = 0;
/** What a refresh waits for. */
let source: Promise<unknown> = Promise.resolve();
let release = (): void => {};
const options = { store, shared: true, onStoreError: () => void errors++ } as const;

class Service {
  @cached(options) async find(id: string): Promise<string> {
    await setTimeout(5);
    return `${id} from ${process.argv[3]}, run ${++runs}`;
  }

  @cached({ ...options, ttl: 4000 }) async brief(): Promise<number> {
    return ++runs;
  }

  @cached(options) async nothing(kind: string): Promise<null | undefined> {
    runs++;
    return kind === 'null' ? null : undefined;
  }

  @cached({ ...options, ttl: ({ life }) => life })
  async token(life: string): Promise<{ life: number; run: number }> {
    return { life: +life, run: ++runs };
  }

  @cached({ ...options, ttl: 0 }) async inFlight(): Promise<number> {
    return ++runs;
  }

  together(): Promise<number[]> {
    return Promise.all([this.inFlight(), this.inFlight()]);
  }

  @cached({ ...options, key: byValue, codec: devalue })
  async row(query: object): Promise<{ joined: Date }> {
    runs++;
    return { ...query, joined: new Date(5) };
  }

  /** Fails unless the row still holds a `Date`. */
  async joined(query: string): Promise<number> {
    return (await this.row(JSON.parse(query))).joined.getTime();
  }

  @cached({ ...options, ttl: 1000, stale: 600_000, onRefreshError: () => void refreshErrors++ })
  async latestPrice(): Promise<string> {
    const value = `from ${process.argv[3]}, run ${++runs}`;
    await source;
    return value;
  }

  price(): Promise<string> {
    return this.latestPrice();
  }

  /** The distinct answers to a thousand readers, who come in ten waves. */
  async crowd(): Promise<string[]> {
    const answers = new Set<string>();
    for (let wave = 0; wave < 10; wave++) {
      const reads = Array.from({ length: 100 }, () => this.price());
      for (const price of await Promise.all(reads)) answers.add(price);
    }
    return [...answers];
  }

  setSource(state: string): void {
    release();
    source = new Promise<void>((resolve, reject) => {
      if (state === 'slow') release = resolve;
      else if (state === 'down') reject(new Error('The source is down.'));
      else resolve();
    });
    source.catch(() => {});
  }

  forgetPrice(): unknown {
    return cacheOf(this, 'latestPrice').delete();
  }

  forget(id: string): unknown {
    return cacheOf(this, 'find').delete(id);
  }

  /** Reads `count` keys at once. */
  async burst(count: string): Promise<number> {
    const reads = Array.from({ length: +count }, (_, id) => this.find(`${id}`));
    return (await Promise.all(reads)).length;
  }

  /** Holds the thread for longer than the store may be silent, with a read and a deletion begun. */
  busy(id: string): Promise<unknown[]> {
    const answers = Promise.all([this.find(id), this.forget('absent')]);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
    return answers;
  }

  /** Deletes an absent key again and again, for as long as `count` results are being written. */
  async forgetAmongWrites(count: string): Promise<unknown[]> {
    const answers = new Set();
    const writes = this.burst(count).then(() => 'done');
    do answers.add(await this.forget('absent'));
    while (!(await Promise.race([writes, undefined])));
    return [...answers];
  }
}

answer(new Service(), () => ({ runs, errors, refreshErrors }));
