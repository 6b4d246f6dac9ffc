<script setup lang="ts">
import { reactive, ref } from 'vue';
import Total from './Total.vue';
import { Cart } from './cart.ts';

const cart = reactive(new Cart());
const isOpen = ref(true);
</script>

<template>
  <section id="shop">
    <Total v-if="isOpen" :cart />
    <p v-else>closed</p>
    <Total :cart />
    <button class="add" @click="cart.prices.push(20)">Add</button>
    <button class="close" @click="isOpen = false">Close</button>
  </section>
</template>
