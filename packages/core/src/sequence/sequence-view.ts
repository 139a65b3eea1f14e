import { describe } from '../checks/describe.js';
import type { ReadonlySequence } from './readonly-sequence.js';
import { jsonOf, Sequence, stampOf } from './sequence.js';
import { withSharedLoops } from './shared-loops.js';

type Reads<T> = Pick<ReadonlySequence<T>, 'at' | 'indexOf' | 'lastIndexOf'> & {
  length(): number;
  stamp(): number;
  json(): unknown[];
};

/** A live, read-only window on a sequence. Only closures hold the source, so no property leads to it. */
export class SequenceView<T> extends /* @__PURE__ */ withSharedLoops(Sequence)<T> {
  private readonly _reads: Reads<T>;

  constructor(source: ReadonlySequence<T>) {
    super();
    if (typeof source !== 'object' || typeof source?.at !== 'function') {
      throw new TypeError(`Cannot make a view of ${describe(source)}: expected a collection`);
    }
    this._reads = {
      length: () => source.length,
      stamp: () => stampOf(source),
      json: () => jsonOf(source),
      at: (index) => source.at(index),
      indexOf: (item, from) => source.indexOf(item, from),
      lastIndexOf: (item, from) => source.lastIndexOf(item, from),
    };
  }

  get length(): number {
    return this._reads.length();
  }

  override toJSON(): unknown[] {
    return this._reads.json();
  }

  protected _item(index: number): T {
    return this._reads.at(index) as T;
  }

  protected _stamp(): number {
    return this._reads.stamp();
  }

  /** The source does the searching, by its own `equals`. */
  protected override _search(item: T, from: number, step: 1 | -1): number {
    return from < 0 ? -1 : this._reads[step > 0 ? 'indexOf' : 'lastIndexOf'](item, from);
  }
}
