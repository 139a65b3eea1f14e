/** Whether `await` would wait for it. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/**
 * Returns what a callback gave, unless that is a promise, which would pass for `true` or for a tie.
 *
 * A predicate may look up a promise that exists already, as `(job) => job.pending` does, and mean only
 * that there is one. So given the `test` and its arguments, this asks again and lets the same promise pass.
 */
export function checkAnswer<R, A extends unknown[]>(
  answer: R,
  test?: (...args: A) => unknown,
  ...args: A
): R {
  if (typeof answer !== 'object' || !isThenable(answer) || test?.(...args) === answer)
    return answer;
  throw new TypeError('Cannot use a promise as an answer: expected a callback that is not async');
}
