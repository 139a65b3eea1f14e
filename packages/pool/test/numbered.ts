import { AsyncPool } from '@coll/pool';
import { vi } from 'vitest';

export const boom = new Error('boom');
export const fail = () => {
  throw boom;
};
export const tick = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);
export const sleep = (milliseconds, value?) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds, value));
export const counts = ({ idle, inUse, waiting }) => ({ idle, inUse, waiting });

/** A pool of `{ id }`, each made after `delay`, and what it has made, disposed of and reported. */
export function numbered({ delay, ...options } = {}) {
  const [made, disposed, errors] = [[], [], []];
  const pool = new AsyncPool({
    limit: 1,
    create() {
      const item = { id: made.push(made.length) - 1 };
      return delay ? sleep(delay, item) : item;
    },
    dispose: ({ id }) => disposed.push(id),
    onError: (error) => errors.push(error),
    ...options,
  });
  return { pool, made, disposed, errors };
}
