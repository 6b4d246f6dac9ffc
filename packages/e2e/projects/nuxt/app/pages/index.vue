<script setup lang="ts">
import { cached } from 'cachedprop';

definePageMeta({ alias: '/shop' });

class Clock {
  ticks = 0;
  @cached get #first(): number {
    return ++this.ticks;
  }
  text = `ticks ${this.#first} ${this.#first}`;
}

const cart = new Cart();
const summary = ref(cart.summary);
const mounted = ref(false);
onMounted(() => (mounted.value = true));

function add() {
  cart.count++;
  summary.value = cart.summary;
}
</script>

<template>
  <main>
    <p id="cart">{{ summary }}</p>
    <p id="clock">{{ new Clock().text }}</p>
    <button v-if="mounted" @click="add">Add</button>
  </main>
</template>
