import { Declared, complete, type Access } from '../cache/declared.ts';
import { inField } from '../cache/getter.ts';
import type { Run } from '../cache/hooks.ts';
import { fieldFor } from '../classes/stamp.ts';
import { compose, inCheckedField } from '../planning/compose.ts';
import { METHOD, type Body, type Key } from '../program/member.ts';
import { inCheckedTable } from '../tables/checked-table.ts';
import { inBareTable } from '../tables/method.ts';
import { allOptions } from './all-options.ts';

/** Who a member is, and what it computes. */
export interface Declaration {
  key: Key;
  flags: number;
  owner: string | undefined;
  body: Body;
  original?: Body;
  ownerIsWritten?: boolean;
  /** Its setter takes the place of one that is missing. */
  lacksSetter?: boolean;
  /** The last step of building it: gives what the way that it was declared adds. */
  finish?(member: Declared): Partial<Access & Pick<Declared, 'onDelete'>>;
}

/** A member that has no compiled field to keep its values in. */
export class Uncompiled extends Declared {
  readonly original: Body | undefined;
  readonly ownerIsWritten: boolean | undefined;
  readonly lacksSetter: boolean | undefined;

  constructor(
    declaration: Declaration,
    private readonly options: unknown,
  ) {
    super(declaration.key, undefined, declaration.flags);
    this.original = declaration.original;
    this.ownerIsWritten = declaration.ownerIsWritten;
    this.lacksSetter = declaration.lacksSetter;
    this.bind(declaration.owner, declaration.body, fieldFor(this));
    Object.assign(this, declaration.finish?.(this));
  }

  protected build(run: Run): void {
    const { flags, options } = this;
    if (options === undefined)
      complete(this, run, (flags & METHOD ? inBareTable : inField)(this, run));
    else compose(this, run, flags & METHOD ? inCheckedTable : inCheckedField, allOptions, options);
  }
}
