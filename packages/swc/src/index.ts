export { rewrite } from './rewrite.ts';
export { transform, transformSync } from './transform.ts';
