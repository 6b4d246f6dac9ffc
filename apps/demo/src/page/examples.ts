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
