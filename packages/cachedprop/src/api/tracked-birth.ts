// Uncompiled code never sees a constructor end. It notes births only to warn of lost edits.
import { observe, tracking } from '../graph/node.ts';
import { noteBirth } from '../state/fields/construction.ts';

/** @param isNew For a caller that only presumes the birth. */
export function noteUncompiledBirth(self: object, isNew?: (self: object) => boolean): void {
  if (tracking.current === undefined) return;
  // A first read gives the computation its node, by which the next one knows the object as its own.
  if (tracking.current.run < 0) {
    observe();
    tracking.current.count = 0;
  }
  noteBirth(self, tracking.current, false, isNew);
}

/** All that a legacy decorator can go by. Only some engines mark constructors in a stack trace. */
export function isOnStackAsNew({ constructor }: object): boolean {
  return !!new Error().stack?.includes(`new ${constructor?.name} `);
}
