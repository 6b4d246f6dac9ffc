import * as main from 'cachedprop';
import * as runtime from 'cachedprop/runtime';
import * as testing from 'cachedprop/testing';

/** What code in the playground can import. */
export const MODULES: Map<string, object> = new Map<string, object>([
  ['cachedprop', main],
  ['cachedprop/testing', testing],
  ['cachedprop/runtime', runtime],
]);
