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

// `create` gets a signal only with `createTimeout`.
export const timed: AsyncPool<Response> = new AsyncPool({
  create: ({ signal }) => fetch('/', { signal }),
  createTimeout: 10,
  reset: (response) => response.ok,
  limit: 1,
});
export const sized = new AsyncPool({
  create: (size: number = 8) => new Uint8Array(size),
  limit: 1,
});
// @ts-expect-error There is no signal to take.
new AsyncPool({ create: ({ signal }: { signal: AbortSignal }) => ({ signal }), limit: 1 });
