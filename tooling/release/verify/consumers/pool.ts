import { BufferPool, ObjectPool, SharedSlotPool } from '@coll/pool';

const points = new ObjectPool({ create: () => ({ x: 1 }) });
const samples: Float32Array = new BufferPool(Float32Array).acquire(3);
const fields = { price: Float64Array };
const quotes = SharedSlotPool.attach(SharedSlotPool.create(fields, { limit: 2 }), fields);
// @ts-expect-error A point has no y.
points.use((point) => point.y);

export const result: number[] = [
  points.lease().value.x,
  samples.length,
  quotes.columns.price.length,
];
