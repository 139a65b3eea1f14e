import { AsyncPool, ObjectPool } from '@coll/pool';

// A subclass may override the disposal method with a method, and `using` takes either pool.

class Loud extends ObjectPool<object> {
  override [Symbol.dispose](): void {
    super[Symbol.dispose]();
  }
}

class LoudAsync extends AsyncPool<object> {
  override async [Symbol.asyncDispose](): Promise<void> {
    await super[Symbol.asyncDispose]();
  }
}

using pool = new Loud({ create: () => ({}) });
await using asyncPool = new LoudAsync({ create: async () => ({}), limit: 1 });
using lease = await asyncPool.lease();
// @ts-expect-error An AsyncPool cannot be disposed of at once.
using hasty = asyncPool;

export const used = [pool, lease, hasty];
