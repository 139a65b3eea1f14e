import { BaseIterator } from '@coll/core/kit';
import { Heap } from './heap.js';

/** Goes through a heap in order, and leaves it as it is. It fails fast. */
export class HeapIterator<T> extends BaseIterator<T> {
  private readonly _version: number;
  /** The slots whose parents have been yielded. The next item is in the least of them. */
  private readonly _frontier = new Heap<number>((a, b) => (this._heap?.precedes(a, b) ? -1 : 1));

  /** @param _heap Dropped at the end, so that a finished iterator stays finished. */
  constructor(private _heap: Heap<T> | undefined) {
    super();
    const { version, length } = _heap as Heap<T>;
    this._version = version;
    if (length > 0) this._frontier.push(0, 0);
  }

  next(): IteratorResult<T> {
    const { _heap: heap, _frontier: frontier } = this;
    heap?.checkVersion(this._version);
    if (heap === undefined || frontier.length === 0) {
      this._heap = undefined;
      return { value: undefined, done: true };
    }
    const slot = frontier.shift();
    for (const child of [2 * slot + 1, 2 * slot + 2]) {
      if (child < heap.length) frontier.push(child, 0);
    }
    return { value: heap.items[slot], done: false };
  }
}
