import type { Policy } from '../program/member.ts';
import { isFunction, needs, type Option } from '../planning/option.ts';

/** It never throws, since no caller waits for a refresh. */
export function reportRefreshError({ onRefreshError }: Policy, error: unknown): void {
  const warn = (problem: unknown): void => console.warn(problem);
  new Promise((resolve) => resolve((onRefreshError ?? warn)(error))).catch(warn);
}

export const onRefreshErrorOption: Option<'onRefreshError'> = {
  name: 'onRefreshError',
  expected: 'a function',
  accepts: isFunction,
  plan(member) {
    needs(member, 'onRefreshError', member.policy.stale, '"stale"');
  },
};
