import type { Argument } from './description.ts';
import type { Emitter } from './emitter.ts';
import type { Hole } from './plan.ts';

/** `cachedprop/runtime` exports each as `ttlOption` and so on. What they mean is its business. */
export const OPTIONS: readonly string[] = [
  'name',
  'shared',
  'tags',
  'ttl',
  'stale',
  'onRefreshError',
  'deps',
  'around',
  'dispose',
  'maxSize',
  'sizeOf',
  'max',
  'abortable',
  'key',
  'store',
  'onStoreError',
  'codec',
  'errorTtl',
  'equals',
  'storage',
  'onSet',
  'onDelete',
  'computed',
];

/** `memoize` refuses these. */
const FOR_MEMBERS = ['shared', 'storage', 'onSet', 'onDelete', 'computed'];

/** An unknown name counts as unseen, so that the runtime's error can list every option. */
function namesIn<N>({ names }: Argument<N>): string[] | undefined {
  return names?.every((name) => OPTIONS.includes(name)) ? names : undefined;
}

/** The options that a member needs imported: those that its literal names, or else all. */
export function optionsFor<N>(emitter: Emitter<N>, options: Argument<N>): Hole<N> {
  const names = namesIn(options);
  if (!names) return emitter.helper('allOptions');
  const used = OPTIONS.filter((name) => names.includes(name)).map((name) =>
    // Tags in a store have code of their own.
    name === 'tags' && names.includes('store') ? 'storedTags' : name,
  );
  return emitter.fill('array', { items: used.map((name) => emitter.helper(`${name}Option`)) });
}

/** Whether these are a literal that names only options which a plain function takes. */
export function areFunctionOptions<N>(options: Argument<N>): boolean {
  return namesIn(options)?.every((name) => !FOR_MEMBERS.includes(name)) ?? false;
}

export function mayAddSetter<N>(options: Argument<N>): boolean {
  return namesIn(options)?.includes('onSet') ?? true;
}
