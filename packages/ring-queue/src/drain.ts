import { BaseIterator } from '@coll/core/kit';

export interface Drainable<T> {
  readonly length: number;
  /** Changes each time that a drain takes an item. */
  _drained: number;
  shift(): T | undefined;
}

/** Shifts a queue until it is empty, however many items are pushed meanwhile. */
export class Drain<T> extends BaseIterator<T> {
  /** @param _queue Dropped at the end, so that a finished iterator stays finished. */
  constructor(private _queue: Drainable<T> | undefined) {
    super();
  }

  next(): IteratorResult<T> {
    const queue = this._queue;
    const done = queue === undefined || queue.length === 0;
    if (done) this._queue = undefined;
    else queue._drained = (queue._drained + 1) & 0x3fffffff;
    // One literal for both outcomes, which lets the engine avoid allocating it.
    return { value: done ? undefined : queue.shift(), done } as IteratorResult<T>;
  }
}

/**
 * Runs `read` on the input of a queue's `pushAll`. Input that changes the queue fails `check`, unless
 * it drains that very queue: to refuse `queue.pushAll(queue.drain().filter(…))` would lose every item.
 */
export function readToPush<T>(queue: Drainable<T>, check: () => void, read: () => T[]): T[] {
  const drained = queue._drained;
  const batch = read();
  if (queue._drained === drained) check();
  return batch;
}
