// What members that share keys must know of each other, in whichever copy of the package they are.
// Like `State`, these shapes may only gain optional fields.
import { state } from '../../program/state.ts';
import type { Work } from '../../language/work.ts';
import type { Store } from '../../types.ts';
import type { Namesakes } from './namesakes.ts';

/** A computation's right to write its key, until a deletion overtakes it. */
export interface Ticket {
  overtaken?: boolean;
}

/** The members that go by one name on one store. */
export interface Claim {
  /** How many have each print. */
  prints: Map<string, number>;
  /** The clash has been reported. */
  told?: boolean;
}

/** A write or a deletion. Those of release 0.2.0 and earlier have no `since`. */
export type Change = Promise<unknown> & Work;

export interface Ledger {
  /** The latest write or deletion of each key, which later operations on that key wait for. */
  changes: Map<string, Change>;
  claims: Map<string, Claim>;
  /** A member learns its name after its definition, so it claims it at the store's next read. */
  unclaimed: (() => void)[];
  /** How many members have been defined on the store. */
  definitions?: number;
  /** For each name that is a default, `Class.member`. */
  namesakes?: Map<string, Namesakes>;
}

export function ledgerOf(store: Store): Ledger {
  const ledgers = (state.ledgers ??= new WeakMap());
  if (!ledgers.has(store)) {
    ledgers.set(store, { changes: new Map(), claims: new Map(), unclaimed: [] });
  }
  return ledgers.get(store)!;
}

export function takeTicket(key: string): Ticket {
  const all = (state.tickets ??= new Map());
  const ticket = {};
  all.set(key, (all.get(key) ?? new Set()).add(ticket));
  return ticket;
}

export function returnTicket(key: string, ticket: Ticket): void {
  const tickets = state.tickets!.get(key);
  if (tickets?.delete(ticket) && !tickets.size) state.tickets!.delete(key);
}

export function overtake(key: string): void {
  for (const ticket of state.tickets?.get(key) ?? []) ticket.overtaken = true;
  state.tickets?.delete(key);
}
