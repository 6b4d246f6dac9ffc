export const EXAMPLES: Record<string, string> = {
  Getter: `import { cached } from 'cachedprop';

class Text {
  constructor(readonly body: string) {}

  @cached get words() {
    console.log('splitting');
    return this.body.split(' ');
  }
}

const text = new Text('to be or not '.repeat(25_000).trim());
let letters = 0;
for (let index = 0; index < 1000; index++) {
  letters += text.words[index].length;
}
console.log(letters, 'letters in the first 1000 words');`,
  Tracked: `import { cached, tracked } from 'cachedprop';

class Cart {
  @tracked prices = [30, 40];
  @tracked tax = 0.2;

  @cached get net() {
    return this.prices.reduce((sum, price) => sum + price, 0);
  }

  @cached get total() {
    return this.net * (1 + this.tax);
  }
}

const cart = new Cart();
console.log(cart.total, cart.total); // computes once
cart.tax = 0.5; // outdates total, and keeps net
console.log(cart.total);
cart.prices.push(10); // outdates both
console.log(cart.total, cart);`,
  Watch: `import { cached, tracked, watch } from 'cachedprop';

class List {
  @tracked tasks = [{ title: 'Write', done: false }];

  @cached get left() {
    return this.tasks.filter((task) => !task.done).length;
  }
}

const list = new List();
watch(
  () => list.left,
  (left, before) => console.log(before, '→', left, 'left'),
);

// Three writes make one call.
list.tasks.push({ title: 'Test', done: false });
list.tasks.push({ title: 'Ship', done: false });
list.tasks[0].done = true;
console.log('written');`,
  List: `import { cached, shallowEqual, tracked } from 'cachedprop';

const computed = { rows: 0, warnings: 0 };

class Shop {
  @tracked stock = Array.from({ length: 1000 }, () => 5);

  // Each row depends on the one item that it reads.
  @cached row(id: number) {
    computed.rows++;
    return \`Item \${id}: \${this.stock[id]} left\`;
  }

  // An equal list is no change, so the warning stays.
  @cached({ equals: shallowEqual })
  get soldOut() {
    return this.stock.flatMap((left, id) => (left ? [] : [id]));
  }

  @cached get warning() {
    computed.warnings++;
    return \`\${this.soldOut.length} sold out\`;
  }
}

const shop = new Shop();

// Reads the whole list, and gives what that computed.
function render() {
  computed.rows = computed.warnings = 0;
  const rows = shop.stock.map((_, id) => shop.row(id));
  console.log(rows[7], '·', shop.warning);
  return { ...computed };
}

const first = render();
shop.stock[7] = 4;
const edited = render();
shop.stock[7] = 0;
const soldOut = render();
console.table({ first, edited, soldOut });`,
  Method: `import { cached } from 'cachedprop';

class Series {
  @cached fibonacci(n: number): number {
    return n < 2 ? n : this.fibonacci(n - 1) + this.fibonacci(n - 2);
  }
}

// Without the cache, this would take days.
console.log(new Series().fibonacci(70));`,
  Options: `import { cached } from 'cachedprop';

const sleep = (ms: number) => new Promise((done) => setTimeout(done, ms));
let requests = 0;

class Rates {
  @cached({ ttl: 200 })
  get latest() {
    const request = ++requests;
    return sleep(20).then(() => ({ request }));
  }
}

const rates = new Rates();
// Both readers share one request.
console.log(await Promise.all([rates.latest, rates.latest]));
await sleep(300);
console.log(await rates.latest);`,
  Request: `import { cached, invalidateTags } from 'cachedprop';

let requests = 0;

// Stands in for fetch.
function request(signal?: AbortSignal) {
  const id = ++requests;
  console.log('request', id, 'starts');
  return new Promise((resolve, reject) => {
    setTimeout(resolve, 50, \`answer \${id}\`);
    signal?.addEventListener('abort', () => {
      console.log('request', id, 'is aborted');
      reject(signal.reason);
    });
  });
}

class Api {
  @cached({
    abortable: true,
    tags: (user: number) => [\`user:\${user}\`],
  })
  async orders(user: number, signal?: AbortSignal) {
    return request(signal);
  }
}

const api = new Api();

function call(name: string, user: number) {
  const caller = new AbortController();
  const done = api.orders(user, caller.signal).then(
    (answer) => console.log(name, 'gets', answer),
    () => console.log(name, 'has left'),
  );
  return { done, leave: () => caller.abort() };
}

// Two callers share a request, which outlasts one of them.
const [ann, bob] = [call('Ann', 7), call('Bob', 7)];
ann.leave();
await bob.done;

// A request is aborted when its last caller leaves.
const cy = call('Cy', 8);
cy.leave();
await cy.done;

// The answer stays cached until its tag is invalidated.
await call('Di', 7).done;
await invalidateTags('user:7');
await call('Ed', 7).done;`,
  Eager: `import { eager } from 'cachedprop';

class Table {
  constructor(readonly rows: string[]) {}

  @eager get #index() {
    console.log('indexing');
    return new Set(this.rows);
  }

  has(row: string) {
    return this.#index.has(row);
  }
}

const table = new Table(['ash', 'elm']);
console.log('constructed');
console.log(table.has('elm'), table.has('oak'));`,
  Mistakes: `import { cached, eager, tracked } from 'cachedprop';

class Report {
  @cached title = 'Sales';

  @eager render(width: number) {
    return this.title.padEnd(width, '.');
  }

  @tracked get pages() {
    return 1;
  }
}

const report = new Report();
console.log(report.render(10), report.pages);`,
};
