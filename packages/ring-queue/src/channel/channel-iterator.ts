import { Deque } from '../deque/deque.js';
import type { Batch, Place } from './channel-calls.js';
import type { Exchange } from './exchange.js';

/** A call of `next` that is waiting. */
interface Step {
  readonly end: () => void;
  place: Place | undefined;
}

/**
 * An iterator over a channel. A step that `tryReceive` does not satisfy waits in line, for a `batch`
 * if there is one. Leaving ends the steps that are still waiting, in O(1) each.
 */
export function channelIterator<V>(
  exchange: Pick<Exchange<unknown>, 'waitToReceive' | 'withdraw' | 'serve'>,
  tryReceive: () => { value: V } | undefined,
  batch?: Batch,
): AsyncIterableIterator<V> {
  /** They wait in one line and cannot give up, so the one that is settled is always the first. */
  const steps = new Deque<Step>();
  let left = false;

  const wait = (): Promise<IteratorResult<V>> =>
    new Promise((resolve, reject) => {
      const end = (): void => (steps.shift(), resolve({ value: undefined, done: true }));
      const step: Step = { end, place: undefined };
      steps.push(step);
      step.place = exchange.waitToReceive({
        resolve: (value: V) => (steps.shift(), resolve({ value, done: false })),
        reject: (reason) => (steps.shift(), reject(reason)),
        batch: batch && { ...batch },
        end,
      });
    });

  const leave = async (): Promise<void> => {
    left = true;
    for (let step; (step = steps.first()); step.end()) exchange.withdraw(step.place as Place);
    exchange.serve();
  };

  const iterator: AsyncIterableIterator<V> & Partial<AsyncDisposable> = {
    [Symbol.asyncIterator]: () => iterator,
    next() {
      if (left) return Promise.resolve({ value: undefined, done: true });
      const taken = tryReceive();
      return taken ? Promise.resolve({ value: taken.value, done: false }) : wait();
    },
    return: (value) => leave().then(() => ({ value, done: true })),
  };
  if (Symbol.asyncDispose) iterator[Symbol.asyncDispose] = leave;
  return iterator;
}
