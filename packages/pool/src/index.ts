export type {
  AttachOptions,
  Columns,
  Fields,
  SharedEnd,
  TimeLimit,
  TypedArray,
  TypedArrayConstructor,
  WaitArgument,
} from '@coll/core/kit';
export { AsyncPool } from './async/async-pool.js';
export { PoolBusyError } from './async/pool-busy-error.js';
export { BufferPool, type BufferPoolOptions } from './buffer-pool.js';
export type { Lease } from './disposable.js';
export { ObjectPool, type ObjectPoolOptions } from './object-pool.js';
export { RingPool } from './ring-pool.js';
export {
  SharedRingPool,
  type SharedRingPoolReader,
  type SharedRingPoolWriter,
} from './shared-ring-pool.js';
export { SharedSlotPool } from './shared-slot-pool.js';
