<script module lang="ts">
  import { cached, invalidate, tracked } from 'cachedprop';

  class Rates {
    @cached static get #base(): number {
      return 10;
    }

    @cached static times(count: number): number {
      return this.#base * count;
    }
  }
</script>

<script lang="ts">
  const { id } = $props();
  let count = $state(2);
  let runs = 0;

  class Cart {
    @cached get total(): number {
      runs++;
      return Rates.times(count);
    }

    @cached get broken(): number {
      throw new Error('broken');
    }
  }

  class Tax {
    @tracked accessor rate: number = 1;

    @cached get twice(): number {
      return this.rate * 2;
    }
  }

  const cart = new Cart();
  const tax = new Tax();
  const summary = () => `${cart.total} ${cart.total}, count ${count}, runs ${runs}`;
  const report = () => console.log('STACK', stackOf(cart));
  function stackOf(cart) {
    try {
      return cart.broken;
    } catch (error) {
      return error.stack.split('\n')[1];
    }
  }
</script>

<section {id}>
  <p>total {summary()}</p>
  {#key count}<output>{tax.twice}</output>{/key}
  <button class="add" onclick={() => (count++, tax.rate++, invalidate(cart))}>Add</button>
  <button class="throw" onclick={report}>Throw</button>
</section>

<style>
  section {
    color: rgb(0, 0, 1);
  }
</style>
