// Prints how many garbage collections the steady use of the pool named by the argument causes.
import { ObjectPool, RingPool, SharedRingPool, SharedSlotPool } from '@coll/pool';
import { countCollections } from '../../../core/test/threads/count-collections.js';

const fields = { price: Float64Array };
const create = () => ({ price: 0 });
const lending = (pool) => () => pool.release(pool.acquire());
const passing = (writer, reader) => (i) => {
  if (i % 2) return reader.peek() !== undefined && reader.release();
  return writer.obtain() !== undefined && writer.commit();
};

const STEPS = {
  ObjectPool: () => lending(new ObjectPool({ create, reset: (item) => (item.price = 0) })),
  RingPool() {
    const pool = new RingPool({ create, limit: 3 });
    return passing(pool, pool);
  },
  SharedRingPool() {
    const buffer = SharedRingPool.create(fields, { limit: 3 });
    return passing(SharedRingPool.writer(buffer, fields), SharedRingPool.reader(buffer, fields));
  },
  SharedSlotPool: () =>
    lending(SharedSlotPool.attach(SharedSlotPool.create(fields, { limit: 3 }), fields)),
  'no pool'() {
    const kept = [];
    return () => (kept[0] = create());
  },
};
console.log(countCollections(STEPS[process.argv[2]]()));
