<script module lang="ts">
  import { cached, invalidate } from 'cachedprop';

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

  const cart = new Cart();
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
  <button class="add" onclick={() => (count++, invalidate(cart))}>Add</button>
  <button class="throw" onclick={report}>Throw</button>
</section>

<style>
  section {
    color: rgb(0, 0, 1);
  }
</style>
