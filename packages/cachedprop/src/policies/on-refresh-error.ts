import type { Policy } from '../cache/policy-member.ts';
import { isFunction, needs, type Option } from './option.ts';

/** It never throws, since no caller waits for a refresh. */
export function reportRefreshError({ onRefreshError }: Policy, error: unknown): void {
  const warn = (problem: unknown): void => console.warn(problem);
  new Promise((resolve) => resolve((onRefreshError ?? warn)(error))).catch(warn);
}

export const onRefreshErrorOption: Option<'onRefreshError'> = {
  name: 'onRefreshError',
  expected: 'a function',
  accepts: isFunction,
  apply(member) {
    needs(member, 'onRefreshError', member.policy.stale, '"stale"');
  },
};
