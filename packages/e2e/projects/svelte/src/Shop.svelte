<script>
  import { Cart, Tax } from './cart.svelte.ts';

  const cart = new Cart();
  const tax = new Tax();
  const reads = [() => cart.bare, () => cart.timed, () => cart.method(0), () => cart.bounded(0)];
  const summary = () =>
    `${reads.map((read) => `${read()} ${read()}`).join(', ')}, tax ${tax.twice}, ${JSON.stringify(cart)}`;
</script>

<section id="shop">
  <p>{summary()}</p>
  <button class="add" onclick={() => (tax.rate++, cart.add())}>Add</button>
</section>
