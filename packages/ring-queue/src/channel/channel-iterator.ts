import type { Batch, Place, Receiver } from './channel-calls.js';
import type { Exchange } from './exchange.js';

/**
 * The steps of one iterator that are waiting, linked in order. They stand in one line and cannot give
 * up, so the one that is settled is always the first.
 */
interface Steps<V> {
  first: Step<V> | undefined;
  last: Step<V> | undefined;
}

/** A call of `next` that is waiting. */
class Step<V> implements Receiver {
  place: Place | undefined = undefined;
  private next: Step<V> | undefined = undefined;

  constructor(
    private readonly steps: Steps<V>,
    readonly batch: Batch | undefined,
    private readonly fulfil: (result: IteratorResult<V>) => void,
    private readonly fail: (reason: unknown) => void,
  ) {
    if (steps.last) steps.last.next = this;
    else steps.first = this;
    steps.last = this;
  }

  resolve(value: V): void {
    this.unlink();
    this.fulfil({ value, done: false });
  }

  reject(reason: unknown): void {
    this.unlink();
    this.fail(reason);
  }

  end(): void {
    this.unlink();
    this.fulfil({ value: undefined, done: true });
  }

  private unlink(): void {
    this.steps.first = this.next;
    if (!this.next) this.steps.last = undefined;
  }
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
  const steps: Steps<V> = { first: undefined, last: undefined };
  let left = false;

  const wait = (fulfil: (result: IteratorResult<V>) => void, fail: () => void): void => {
    const step = new Step(steps, batch && { ...batch }, fulfil, fail);
    step.place = exchange.waitToReceive(step);
  };

  const leave = async (): Promise<void> => {
    left = true;
    for (let step; (step = steps.first); step.end()) exchange.withdraw(step.place as Place);
    exchange.serve();
  };

  const iterator: AsyncIterableIterator<V> & Partial<AsyncDisposable> = {
    [Symbol.asyncIterator]: () => iterator,
    next() {
      if (left) return Promise.resolve({ value: undefined, done: true });
      const taken = tryReceive();
      return taken ? Promise.resolve({ value: taken.value, done: false }) : new Promise(wait);
    },
    return: (value) => leave().then(() => ({ value, done: true })),
  };
  if (Symbol.asyncDispose) iterator[Symbol.asyncDispose] = leave;
  return iterator;
}
