import { BaseIterator, changedError } from '@coll/core/kit';

/** What the iterator reads of a `List`. */
export interface ListState<T> {
  readonly slots: readonly T[];
  readonly count: number;
  readonly _version: number;
}

/** `List` has its own iterator: the shared one calls closures, which a loop cannot inline. */
export class ListIterator<T> extends BaseIterator<T> {
  /** Past `length` once the end has been reported, after which nothing is checked. */
  private index = 0;
  private readonly length: number;
  private readonly version: number;

  constructor(private readonly list: ListState<T>) {
    super();
    this.length = list.count;
    this.version = list._version;
  }

  next(): IteratorResult<T> {
    const { list, index, length } = this;
    if ((list.count !== length || list._version !== this.version) && index <= length) {
      throw changedError();
    }
    this.index = index + 1;
    // One literal for both outcomes, which lets the engine avoid allocating it.
    const done = index >= length;
    return { value: done ? undefined : list.slots[index], done } as IteratorResult<T>;
  }
}
