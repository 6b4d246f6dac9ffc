/** Never held by a field. See `Field`. */
export const ABSENT: symbol = /* @__PURE__ */ Symbol();

/**
 * The way to the private field that a member has on each receiver. It writes `next`, unless that is
 * `ABSENT`, and gives what the field held. For a receiver that lacks the field it gives `ABSENT`.
 */
export type Field = (self: object, next: unknown) => unknown;
