import { AsyncPool } from '@coll/pool';
import { createPool } from 'generic-pool';
import { Pool as TarnPool } from 'tarn';
import { type Case, forEach } from '../case.js';

interface Resource {
  uses: number;
}

interface Lending {
  acquire(): Promise<Resource>;
  release(item: Resource): unknown;
  close(): Promise<unknown>;
}

const TASKS = 32;
const RESOURCES = 4;
const create = async (): Promise<Resource> => ({ uses: 0 });
const destroy = async (): Promise<void> => {};

const POOLS: Record<string, () => Lending> = {
  coll() {
    const pool = new AsyncPool({ create, limit: RESOURCES });
    return {
      acquire: () => pool.acquire(),
      release: (item) => pool.release(item),
      close: () => pool.dispose(),
    };
  },
  'generic-pool'() {
    const pool = createPool({ create, destroy }, { max: RESOURCES });
    return {
      acquire: () => pool.acquire(),
      release: (item) => pool.release(item),
      close: () => pool.drain().then(() => pool.clear()),
    };
  },
  tarn() {
    const pool = new TarnPool<Resource>({ create, destroy, min: 0, max: RESOURCES });
    return {
      acquire: () => pool.acquire().promise,
      release: (item) => pool.release(item),
      close: () => pool.destroy(),
    };
  },
};

export const ASYNC_POOL_CASES: Case[] = [
  {
    id: 'async-pool',
    title: `AsyncPool: ${TASKS} tasks on ${RESOURCES} items`,
    size: 32_000,
    rows: [{ rivals: ['generic-pool', 'tarn'], target: 2 }],
    contestants: forEach(POOLS, (make) => (size) => async () => {
      const pool = make();
      let loans = 0;
      const task = async (): Promise<void> => {
        for (let i = 0; i < size / TASKS; i++) {
          const item = await pool.acquire();
          await item.uses++;
          loans++;
          pool.release(item);
        }
      };
      await Promise.all(Array.from({ length: TASKS }, task));
      await pool.close();
      return loans;
    }),
  },
];
