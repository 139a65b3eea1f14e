import { AsyncPool, PoolBusyError } from '@coll/pool';

const pool = new AsyncPool({ create: async () => ({}), limit: 1, maxWaiting: 0 });
void pool.acquire();

export const optionsOf = (...given: ConstructorParameters<typeof AsyncPool>) => given[0];
export const acquire = pool.acquire.bind(pool);

export const result: Promise<boolean> = pool.acquire().then(
  () => false,
  (error) => error instanceof PoolBusyError,
);
