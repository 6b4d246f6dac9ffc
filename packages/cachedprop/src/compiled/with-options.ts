import { inCheckedField, type Known } from '../planning/compose.ts';
import { Deferred } from '../planning/deferred.ts';
import { METHOD, type Key } from '../program/member.ts';
import { inCheckedTable } from '../tables/checked-table.ts';

type Options = () => unknown;

export function getterWith(key: Key, body: string, known: Known, options: Options): Deferred {
  return new Deferred(key, body, 0, inCheckedField, known, options);
}

export function optionsMethod(key: Key, body: string, known: Known, options: Options): Deferred {
  return new Deferred(key, body, METHOD, inCheckedTable, known, options);
}
