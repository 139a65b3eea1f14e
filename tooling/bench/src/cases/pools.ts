import { ObjectPool } from '@coll/pool';
import { asReleased, type Case, type Contestant, kept } from '../case.js';
import { reusify } from '../peers.js';

class Particle {
  next: Particle | null = null;
  value = 0;
}

/** Holds a few objects at a time, each of which is written, read and given back. */
function lending<P>(
  make: () => P,
  acquire: (pool: P) => Particle,
  release: (pool: P, item: Particle) => void,
): Contestant {
  return (size) => () => {
    const pool = make();
    const held = (kept.value = Array.from({ length: 8 }, () => acquire(pool)));
    let total = 0;
    for (let i = 0; i < size; i++) {
      const item = held[i & 7];
      total = (total + item.value) | 0;
      release(pool, item);
      (held[i & 7] = acquire(pool)).value = i;
    }
    return total;
  };
}

const poolCase = (checked: boolean, target: number): Case => ({
  id: `pool-${checked ? 'checked' : 'unchecked'}`,
  title: `ObjectPool: acquire + release, ${checked ? 'checked' : 'unchecked'}`,
  size: 2_000_000,
  rows: [
    { rivals: ['reusify'], target },
    ...(checked ? [{ rivals: ['new'], target: asReleased(0.16) }] : []),
  ],
  contestants: {
    coll: lending(
      () => new ObjectPool({ create: () => new Particle(), checked }),
      (pool) => pool.acquire(),
      (pool, item) => pool.release(item),
    ),
    reusify: lending(
      () => reusify(Particle),
      (pool) => pool.get(),
      (pool, item) => pool.release(item),
    ),
    new: lending(
      () => undefined,
      () => new Particle(),
      () => {},
    ),
  },
});

export const POOL_CASES = [poolCase(false, asReleased(0.89)), poolCase(true, 0.5)];
