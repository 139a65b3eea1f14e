/**
 * An iterator over a channel. `step` makes each result until the iterator is left, and `withdraw`
 * then ends the steps that are still waiting. Both are told which iterator is calling.
 */
export function channelIterator<V>(
  step: (iterator: object) => Promise<IteratorResult<V>>,
  withdraw: (iterator: object) => void,
): AsyncIterableIterator<V> {
  let left = false;
  const leave = async (): Promise<void> => {
    left = true;
    withdraw(iterator);
  };
  const iterator: AsyncIterableIterator<V> & Partial<AsyncDisposable> = {
    [Symbol.asyncIterator]: () => iterator,
    next: () => (left ? Promise.resolve({ value: undefined, done: true }) : step(iterator)),
    return: (value) => leave().then(() => ({ value, done: true })),
  };
  if (Symbol.asyncDispose) iterator[Symbol.asyncDispose] = leave;
  return iterator;
}
