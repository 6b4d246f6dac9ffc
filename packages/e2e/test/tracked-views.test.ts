// The manual's recipes for showing a tracked model, taken from the page and run in Chromium.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { launchChromium } from '../support/browser.ts';
import { Project } from '../support/project.ts';
import { REPOSITORY, writeFiles } from '../support/shell.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const recipeFor = (framework) =>
  [
    ...readFileSync(path.join(REPOSITORY, 'docs/components.md'), 'utf8').matchAll(
      /^```ts\n([^]*?)^```/gm,
    ),
  ]
    .map(([, code]) => code)
    .find((code) => code.includes(`from '${framework}`));

const CART = `import { cached, tracked } from 'cachedprop';
  export class Item {
    @tracked price: number;
    constructor(price: number) { this.price = price; }
  }
  export class Cart {
    @tracked items = [new Item(1)];
    @cached get total() { return this.items.reduce((sum, { price }) => sum + price, 0); }
  }
  export const cart = new Cart();
  Object.assign(window, { cart, Item, reads: 0 });
  export const counted = (value) => (window.reads++, value);

  /** Uses a model that the framework holds. */
  export function outcome(held) {
    try {
      const before = held.total;
      held.items.push(new Item(2));
      return before + ' ' + held.total;
    } catch (error) {
      return error.message;
    }
  }`;

const REFUSED = expect.stringMatching(/^cachedprop: Cart\.items: .*Proxy.*markRaw/);

const FRAMEWORKS = {
  vue: {
    files: {
      'src/main.ts': `import { createApp, markRaw, reactive, ref, shallowRef } from 'vue';
        import View from './View.vue';
        import { Cart, outcome } from './model.ts';
        const app = createApp(View);
        app.mount('main');
        window.unmount = () => app.unmount();
        window.held = [ref(new Cart()).value, reactive(new Cart()), shallowRef(new Cart()).value, reactive({ cart: markRaw(new Cart()) }).cart].map(outcome);`,
      'src/View.vue': `<script setup>
        import { cart, counted } from './model.ts';
        import { useTracked } from './recipe.ts';
        const items = useTracked(() => counted(cart.items));
        const total = useTracked(() => counted(cart.total));
        </script>
        <template><p><i v-for="item in items">{{ item.price }},</i>={{ total }}</p></template>`,
    },
    held: [REFUSED, REFUSED, '1 3', '1 3'],
  },
  svelte: {
    files: {
      'src/main.ts': `import { mount, unmount } from 'svelte';
        import View from './View.svelte';
        const view = mount(View, { target: document.querySelector('main') });
        window.unmount = () => unmount(view);`,
      'src/View.svelte': `<script>
        import { Cart, cart, counted, outcome } from './model.ts';
        import { trackedStore } from './recipe.ts';
        const items = trackedStore(() => counted(cart.items));
        const total = trackedStore(() => counted(cart.total));
        const alone = $state(new Cart());
        const holder = $state({ cart: new Cart() });
        window.held = [alone, holder.cart].map(outcome);
        </script>
        <p>{#each $items as item}<i>{item.price},</i>{/each}={$total}</p>`,
    },
    held: ['1 3', '1 3'],
  },
};

test.each(Object.keys(FRAMEWORKS))(
  'a view in %s follows a model until it unmounts',
  async (name) => {
    const { files, held } = FRAMEWORKS[name];
    const project = new Project(name);
    writeFiles(project.folder, {
      ...files,
      'src/model.ts': CART,
      'src/recipe.ts': recipeFor(name),
    });
    await project.buildAndStart();
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(await project.serve('vite preview --host 127.0.0.1 --port'));
    const expectText = (text) =>
      vi.waitFor(async () => expect(await page.textContent('p')).toBe(text), 30_000);

    await expectText('1,=1');
    await page.evaluate('cart.items.push(new Item(2))');
    await expectText('1,2,=3');
    await page.evaluate('cart.items[0].price = 5');
    await expectText('5,2,=7');
    expect(await page.evaluate('held')).toEqual(held);

    await page.evaluate('unmount()');
    const reads = await page.evaluate('reads');
    await page.evaluate('cart.items.push(new Item(3)), new Promise((done) => setTimeout(done))');
    expect(await page.evaluate('reads')).toBe(reads);
  },
);
