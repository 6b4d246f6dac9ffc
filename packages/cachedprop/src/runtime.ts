/**
 * What compiled code calls. It is not for use by hand, but code compiled by one release must run
 * against every later one: a signature here may gain trailing parameters and nothing else.
 */
export { construction, nameFor, rename, setUp } from './compiled/classes.ts';
export { getter, method, withSetter } from './compiled/members.ts';
export { withOptions } from './compiled/with-options.ts';
export { ready } from './base/eager.ts';
export { keep, keepSetter } from './api/decorate.ts';
