import { BaseIterator, readItems } from '@coll/core/kit';

interface Queue<T> {
  readonly length: number;
  shift(): T | undefined;
}

/** Changes each time any queue is drained of an item. */
let drainStamp = 0;

/** Shifts a queue until it is empty, however many items are pushed meanwhile. */
export class Drain<T> extends BaseIterator<T> {
  /** @param queue Dropped at the end, so that a finished iterator stays finished. */
  constructor(private queue: Queue<T> | undefined) {
    super();
  }

  next(): IteratorResult<T> {
    const done = !this.queue?.length;
    if (done) this.queue = undefined;
    else drainStamp = (drainStamp + 1) & 0x3fffffff;
    // One literal for both outcomes, which lets the engine avoid allocating it.
    return { value: this.queue?.shift(), done } as IteratorResult<T>;
  }
}

/**
 * Reads the input of a queue's `pushAll`. Input that changes the queue fails `check`, unless it is
 * draining: to refuse `queue.pushAll(queue.drain().filter(…))` would lose every item.
 */
export function readToPush<T>(
  items: Iterable<T>,
  check: () => void,
  checkCount: (count: number) => void,
): T[] {
  const stamp = drainStamp;
  const batch = readItems(items, checkCount);
  if (drainStamp === stamp) check();
  return batch;
}
