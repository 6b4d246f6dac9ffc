// One process of a service that shares results through Redis. It answers one request a line.
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import KeyvRedis from '@keyv/redis';
import { cacheOf, cached } from 'cachedprop';
import Keyv from 'keyv';

const store = new Keyv(new KeyvRedis(process.argv[2]));
let errors = 0;
let runs = 0;
const options = { store, shared: true, onStoreError: () => void errors++ } as const;

class Service {
  @cached(options) async find(id: string): Promise<string> {
    await setTimeout(5);
    return `${id} from ${process.argv[3]}, run ${++runs}`;
  }

  @cached({ ...options, ttl: 1000 }) async brief(): Promise<number> {
    return ++runs;
  }

  @cached(options) async nothing(kind: string): Promise<null | undefined> {
    runs++;
    return kind === 'null' ? null : undefined;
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

const service = new Service();
createInterface(process.stdin).on('line', async (line) => {
  const [request, method, argument] = JSON.parse(line) as [number, keyof Service, string];
  const outcome = await Promise.resolve(service[method](argument)).then(
    (value) => ({ value }),
    (error) => ({ failure: String(error) }),
  );
  console.log(JSON.stringify({ request, ...outcome, runs, errors }));
});
