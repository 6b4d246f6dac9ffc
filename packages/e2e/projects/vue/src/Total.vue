<script setup lang="ts">
import { runs, type Cart } from './cart.ts';

defineProps<{ cart: Cart }>();
</script>

<template>
  <output>{{ cart.total }}, runs {{ runs }}</output>
</template>
