export default defineEventHandler(async () => ({
  cart: new Cart().summary,
  stock: await new Stock().twice(),
}));
