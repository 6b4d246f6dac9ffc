<script lang="ts">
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

<script setup lang="ts">
import { ref } from 'vue';

const count = ref(2);
let runs = 0;

class Cart {
  @cached get total(): number {
    runs++;
    return Rates.times(count.value);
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
const report = () => console.log('STACK', stackOf(cart));
function stackOf(cart) {
  try {
    return cart.broken;
  } catch (error) {
    return error.stack.split('\n')[1];
  }
}
</script>

<template>
  <section>
    <p>total {{ cart.total }} {{ cart.total }}, count {{ count }}, runs {{ runs }}</p>
    <output>{{ tax.twice }}</output>
    <button class="add" @click="(count++, tax.rate++, invalidate(cart))">Add</button>
    <button class="throw" @click="report">Throw</button>
  </section>
</template>

<style>
section {
  color: rgb(0, 0, 1);
}
</style>
