import type { profile } from 'cachedprop/testing';

export type Profile = ReturnType<typeof profile>;
export type Row = ReturnType<Profile['report']>[number];

/** `Cart.tax` without its class. */
export function shortName(name: string): string {
  return name.slice(name.indexOf('.') + 1);
}

/** As `first 1×, Cart.tax 3×`. No line breaks between a cause and its count. */
export function describeCauses(
  causes: Row['causes'],
  nameOf: (cause: string) => string = String,
): string {
  return Object.entries(causes)
    .map(([cause, count]) => `${nameOf(cause)}\u00a0${count}×`)
    .join(', ');
}
