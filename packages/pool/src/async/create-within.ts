import { isThenable, startTimer, type TimeLimit, timeoutError } from '@coll/core/kit';

/** Calls `create`, and fails if that takes longer than `timeout`. `onLate` then gets its result. */
export function createWithin<T>(
  timeout: number,
  create: (limit: TimeLimit) => T | PromiseLike<T>,
  onLate: (item: T) => void,
): T | Promise<T> {
  const controller = new AbortController();
  const { signal } = controller;
  const result = create({ signal });
  if (!isThenable(result)) return result;
  return new Promise((resolve, reject) => {
    const stopTimer = startTimer(timeout, () => {
      const error = timeoutError('create', 'an item', timeout);
      reject(error);
      controller.abort(error);
    });
    void Promise.resolve(result)
      .finally(stopTimer)
      .then((item) => (signal.aborted ? onLate : resolve)(item), reject);
  });
}
