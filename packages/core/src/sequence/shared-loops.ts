import { newSlots } from '../buffer/slots.js';
import { StepIterator } from './iterator.js';
import { Loops } from './loops.js';
import { type Run, wholeRun } from './run.js';
import { NoLoops, Sequence } from './sequence.js';
import { copyMethods } from './with-copy.js';

/** The one run of a sequence that shows no storage. */
interface ReaderRun<T> extends Run<T> {
  readonly read: (index: number) => T;
  /** From `_watch`, which a subclass may have made stricter than its stamp. */
  readonly check: () => void;
}

/** The loops of a class that takes no copy of its own. They read one item at a time. */
export abstract class SharedLoops<T> extends Loops<T> {
  override first(): T | undefined {
    return this.at(0);
  }

  override last(): T | undefined {
    return this.at(-1);
  }

  override values(): IterableIterator<T> {
    return this._iterate(this._reader());
  }

  override valuesReversed(): IterableIterator<T> {
    return this._iterate((index) => this._item(this.length - 1 - index));
  }

  /** Returns `_item` as a function, which one loop or iterator then calls for each of its items. */
  protected _reader(): (index: number) => T {
    return (index) => this._item(index);
  }

  /** A fail-fast iterator over `read` of each index. */
  protected _iterate<R>(read: (index: number) => R): IterableIterator<R> {
    const check = this._watch();
    const length = this.length;
    let index = 0;
    return new StepIterator(() => {
      // Once the end has been reported, nothing is checked.
      if (index <= length) check();
      const done = index++ >= length;
      return { value: done ? undefined : read(index - 1), done } as IteratorResult<R>;
    });
  }

  protected _runAt(index: number): Run<T>;
  protected _runAt(): ReaderRun<T> {
    return { ...wholeRun([], this.length), read: this._reader(), check: this._watch() };
  }

  protected override _itemIn(run: Run<T>, index: number): T {
    const { read, check } = run as ReaderRun<T>;
    check();
    return read(index);
  }

  protected override _slice(start: number, end: number): T[] {
    const read = this._reader();
    const items = newSlots<T>(end - start);
    for (let i = start; i < end; i++) items[i - start] = read(i);
    return items;
  }

  protected override _search(item: T, from: number, step: 1 | -1): number {
    return this._scan(item, from, step);
  }
}

/**
 * Fills in the loops under `Sequence`, and returns `Base`, which is one of the classes built on that.
 * Each call is marked as pure, so a bundle that uses none of the results leaves the shared loops out.
 */
export function withSharedLoops<B>(Base: B): B {
  if (!Object.hasOwn(NoLoops.prototype, 'at')) {
    copyMethods(Loops.prototype, NoLoops.prototype);
    copyMethods(SharedLoops.prototype, Sequence.prototype);
  }
  return Base;
}
