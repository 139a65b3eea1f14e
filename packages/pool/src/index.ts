export { type Lease, ObjectPool, type ObjectPoolOptions } from './object-pool.js';
export { RingPool } from './ring-pool.js';
