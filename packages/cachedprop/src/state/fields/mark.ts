/** On a plain tracked field's getter: whether the field is deep. All copies of the package read it. */
export const DEEP: unique symbol = /* @__PURE__ */ Symbol.for('cachedprop.deep');

/** Likewise, its option `equals`. */
export const EQUALS: unique symbol = /* @__PURE__ */ Symbol.for('cachedprop.equals');

export type Marked = (() => unknown) & { [DEEP]?: boolean; [EQUALS]?: unknown };

export const isTrackedField = (own?: PropertyDescriptor): boolean => DEEP in Object(own?.get);
