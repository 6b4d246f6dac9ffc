// Namesakes are members of different classes with one default name, `Class.member`. They share
// their entries, which is right for two copies of one class and a mistake otherwise.
import { digest } from './format.ts';

const folderOf = (file: string): string => file.replace(/[^/\\]*$/, '');

/** An error whose stack reaches past this package's own frames, of which there may be ten. */
export function deepTrace(): Error {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  if (typeof limit !== 'number') return new Error();
  Reflect.set(Error, 'stackTraceLimit', 30);
  const trace = new Error();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return trace;
}

/** The file that called into this package, without a query, which a reload changes. */
function callerOf(definition: Error): string | undefined {
  const files = String(definition.stack).match(/[^\s(]+(?=:\d+:\d+)/g) ?? [];
  const [own = ''] = files;
  return files.find((file) => folderOf(file) !== folderOf(own))?.replace(/\?.*/, '');
}

/** One definition of a member. Its times are counts of the definitions on its store. */
export interface Namesake {
  file: string | undefined;
  definedAt: number;
  usedAt: number;
}

/** The definitions that have used one name on one store, by the digest of their code. */
export interface Namesakes {
  byCode: Map<string, Namesake>;
  told?: boolean;
}

/**
 * Gives a check to run at each use, which says once that a class with other code has this name.
 * Reloading an edited module also makes such a class, but in the same file, and the old class is
 * then no longer used.
 */
export function watchNamesakes(
  all: Namesakes,
  code: string,
  definition: Error,
  definedAt: number,
): (time: number) => string | undefined {
  const print = digest(code.replace(/\s/g, ''));
  const own: Namesake = { file: callerOf(definition), definedAt, usedAt: 0 };
  const isRival = (other: Namesake): boolean =>
    other.file !== own.file || other.usedAt >= definedAt;
  return (time) => {
    own.usedAt = time;
    if (all.told || all.byCode.set(print, own).size === 1) return undefined;
    all.told = [...all.byCode.values()].some((other) => other !== own && isRival(other));
    return all.told
      ? 'another class on this store has the same name and other code, so they get each other\'s results. Give each member its own "name", or the same one to share on purpose.'
      : undefined;
  };
}
