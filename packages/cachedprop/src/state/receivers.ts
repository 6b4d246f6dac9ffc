import { refuse } from '../language/errors.ts';

/** For a tracked field that is used on an object that does not have its state. */
export function refuseReceiver(label: string): never {
  return refuse(
    label,
    "this object does not have the @tracked field: it is a Proxy or a copy, or its fields do not exist yet. Use the instance itself, as with Vue's markRaw or toRaw.",
  );
}
