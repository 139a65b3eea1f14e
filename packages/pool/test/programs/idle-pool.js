import { AsyncPool } from '@coll/pool';

const pool = new AsyncPool({
  create: async () => ({}),
  limit: 1,
  idleTimeout: 600_000,
  maxLifetime: 600_000,
  createTimeout: 600_000,
});
await pool.use(() => {}, { timeout: 600_000 });
console.log(pool.idle);
