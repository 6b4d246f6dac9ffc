import type { DropReason } from '../base/member.ts';
import type { StoreHost } from '../store/host.ts';
import { StoredCache } from '../store/stored-cache.ts';
import type { MethodCache } from '../types.ts';
import type { Policy } from './options.ts';
import { PolicyMember } from './policy-member.ts';

/** A member with `store`. */
export class StoreMember extends PolicyMember {
  declare private cache: StoredCache;

  override adopt(policy: Policy): this {
    super.adopt(policy);
    // The steps that a host shows are protected here.
    this.cache = new StoredCache(this as unknown as StoreHost);
    return this;
  }

  override call(self: unknown, ...args: unknown[]): unknown {
    return this.cache.call(self, args);
  }

  override peek(): never {
    return this.cache.unanswerable();
  }

  override put(): never {
    return this.cache.unanswerable();
  }

  override drop(self: object, reason: DropReason): void {
    this.cache.drop(self, reason);
  }

  override view(self: unknown): MethodCache {
    return this.cache.view(self);
  }
}
