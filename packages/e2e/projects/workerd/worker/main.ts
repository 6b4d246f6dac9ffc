// `/<member>/<id>` answers with a member's value: the number of the run that computed it.
//   ?leave=<ms>  answers after that time, without awaiting the read
//   ?linger=<ms> waits that long after the read
//   ?delete      deletes the entry instead
import { cacheOf, cached } from 'cachedprop';
import { lasting } from './lasting.ts';

const sleep = (time: number) => new Promise((resolve) => setTimeout(resolve, time));

const rows = new Map<string, string>();
/** Slow enough for a request to end during each operation. It never answers for the id `silent`. */
const store = {
  get: (key: string) => sleep(key.includes('silent') ? 60_000 : 100).then(() => rows.get(key)),
  set: (key: string, value: string) => sleep(100).then(() => rows.set(key, value)),
  delete: (key: string) => sleep(100).then(() => rows.delete(key)),
};

const runs = new Map<string, number>();
async function run(id: string) {
  const count = (runs.get(id) ?? 0) + 1;
  runs.set(id, count);
  await sleep(100);
  return count;
}

const errors: string[] = [];
const stored = { store, onStoreError: (error: unknown) => errors.push(String(error)) };
const stale = { ttl: (count: number) => (count === 1 ? 1 : 60_000), stale: 60_000 };

class Api {
  @cached static bare(id: string) {
    return run(id);
  }
  @cached({ ttl: 60_000 }) static timed(id: string) {
    return run(id);
  }
  @cached(stored) static stored(id: string) {
    return run(id);
  }
  @cached(stale) static stale(id: string) {
    return run(id);
  }
  @cached({ ...stale, ...stored }) static staleStored(id: string) {
    return run(id);
  }
  @cached({ ...stale, ...lasting() }) static lasting(id: string) {
    return run(id);
  }
  @cached({ ...stale, ...lasting(store) }) static lastingStored(id: string) {
    return run(id);
  }
  @cached static get getter() {
    return run('getter');
  }
}

export default {
  async fetch(request: Request) {
    const { pathname, searchParams: query } = new URL(request.url);
    const [, name, id] = pathname.split('/') as [string, 'stored' | 'getter' | '', string];
    if (!name) return Response.json(errors.splice(0));
    const act = query.has('delete')
      ? () => cacheOf(Api, name).delete(id)
      : () => (name === 'getter' ? Api.getter : Api[name](id));
    const work = act();
    const answer = await (query.has('leave') ? sleep(Number(query.get('leave'))) : work);
    await sleep(Number(query.get('linger')));
    return Response.json(answer ?? 'left');
  },
};
