// One process of a service with a tagged member. Its database is a folder with a file for each tag,
// whose size is that tag's revision.
import { statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import KeyvRedis from '@keyv/redis';
import { cached, invalidateTags } from 'cachedprop';
import Keyv from 'keyv';
import { answer } from './answer.ts';

const text = { type: 'string', default: '' } as const;
const { url, name, database, skew, release } = parseArgs({
  options: { url: text, name: text, database: text, skew: text, release: text },
}).values;

const trueTime = Date.now;
Date.now = () => trueTime() + Number(skew);

const store = new Keyv(new KeyvRedis(url));
let runs = 0;
let errors = 0;
const options = { store, ttl: 100, stale: 600_000, onStoreError: () => void errors++ };

interface Page {
  by: string;
  revisions: Record<string, number>;
}

const tagsOf = (user: number): string[] => [`user:${user}`, `shop:${user % 2}`, 'orders'];

async function query(user: number): Promise<Page> {
  runs++;
  const revisions = Object.fromEntries(
    tagsOf(user).map((tag) => [tag, statSync(path.join(database, tag)).size]),
  );
  await setTimeout(Math.random() * 60);
  return { by: name, revisions };
}

class Orders {
  @cached({ ...options, tags: tagsOf })
  static page(user: number, _page: number): Promise<Page> {
    return query(user);
  }

  @cached({ store, name: 'plain' })
  static async plain(_id: number): Promise<string> {
    return name;
  }
}

/** The same two members, as an earlier release has them. */
async function released(): Promise<Pick<typeof Orders, 'page' | 'plain'>> {
  const { memoize } = await import(release);
  return {
    // With no end to `stale`, no expiry keeps it from serving an entry.
    page: memoize(query, { ...options, stale: Infinity, name: 'Orders.page' }),
    plain: memoize(async () => name, { store, name: 'plain' }),
  };
}

const orders = release ? await released() : Orders;

answer(
  {
    page: ([user, page]: [number, number]) => orders.page(user, page),
    plain: (id: number) => orders.plain(id),
    invalidate: (tag: string) => invalidateTags(tag),
  },
  () => ({ runs, errors }),
);
