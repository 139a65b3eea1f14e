import { concatAll } from '../buffer/concat-all.js';
import { newSlots } from '../buffer/slots.js';
import { checkAnswer } from '../checks/answers.js';
import { checkFunction, checkLength } from '../checks/checks.js';
import { changedError } from './iterator.js';
import { askOverride, bySome, searchByOverride } from './overrides.js';
import { toInteger } from './positions.js';
import type { Visitor } from './readonly-sequence.js';
import { type Run, sameValueZero, searchRun } from './run.js';

/** A typed list can outgrow any array, so results are counted after at most this many items. */
const MAX_UNCHECKED = 1_048_576;

/**
 * The read methods that go over runs, most of them with a callback. The engine keeps what it learns
 * with a function's source, so each class takes a compiled copy of this file, by `withCopy`.
 *
 * Every loop has one shape. The inner loop reads a run for as long as the length and the epoch stay
 * the same. The outer one then fails if items have come, gone or moved, and else takes the next run.
 * What the inner loop calls as a rule must neither throw nor use an import, which might: the engine could
 * then no longer lift its checks out of the loop. And a check is called only when it may fail, since
 * all that a loop calls counts against inlining it, with its callback, into the caller.
 */
export abstract class CallbackLoops<T> {
  /** Replaces SameValueZero in searches, where a subclass assigns it. As a method, it leaves `T` covariant. */
  protected _equals?(a: T, b: T): boolean;

  abstract get length(): number;

  /** The item at an index that is known to be in range. */
  protected abstract _item(index: number): T;

  /** A number that changes as items come, go or move. It may ignore what `length` already shows. */
  protected abstract _stamp(): number;

  /** The run that holds an index that is known to be in range. */
  protected abstract _runAt(index: number): Run<T>;

  get isEmpty(): boolean {
    return !this.length;
  }

  at(index: number): T | undefined {
    const position = this._resolve(index);
    return position < 0 ? undefined : this._item(position);
  }

  first(): T | undefined {
    if (this._overridesAt()) return this._askAt(0);
    return this.length === 0 ? undefined : this._item(0);
  }

  last(): T | undefined {
    if (this._overridesAt()) return this._askAt(-1);
    const { length } = this;
    return length === 0 ? undefined : this._item(length - 1);
  }

  find<S extends T>(
    predicate: (item: T, index: number) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  find(predicate: Visitor<T>, thisArg?: unknown): T | undefined;
  find(predicate: Visitor<T>, thisArg?: unknown): T | undefined {
    return this._findFirst(bind(predicate, thisArg), true, 0)?.item;
  }

  findLast<S extends T>(
    predicate: (item: T, index: number) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  findLast(predicate: Visitor<T>, thisArg?: unknown): T | undefined;
  findLast(predicate: Visitor<T>, thisArg?: unknown): T | undefined {
    return this._findLast(bind(predicate, thisArg), this.length - 1)?.item;
  }

  findIndex(predicate: Visitor<T>, thisArg?: unknown): number {
    return this._findFirst(bind(predicate, thisArg), true, 0)?.index ?? -1;
  }

  findLastIndex(predicate: Visitor<T>, thisArg?: unknown): number {
    return this._findLast(bind(predicate, thisArg), this.length - 1)?.index ?? -1;
  }

  some(predicate: Visitor<T>, thisArg?: unknown): boolean {
    if (this._overridesSearch()) return this._askFindIndex(predicate, thisArg) >= 0;
    return this._findFirst(bind(predicate, thisArg), true, 0) !== undefined;
  }

  every(predicate: Visitor<T>, thisArg?: unknown): boolean {
    const test = bind(predicate, thisArg);
    if (this._overridesSearch()) return this._bySome('every', test) as boolean;
    return this._findFirst(test, false, 0) === undefined;
  }

  forEach(callback: Visitor<T>, thisArg?: unknown): void {
    const visit = bind(callback, thisArg);
    if (this._overridesSearch()) return void this._bySome('forEach', visit);
    const { length } = this;
    const stamp = this._stamp();
    for (let index = 0; index < length; this._expect(length, stamp)) {
      const run = this._runAt(index);
      const epoch = this._epoch();
      do visit(this._itemIn(run, index), index);
      while (++index < run.end && this._holds(length, epoch));
    }
  }

  map<R>(callback: Visitor<T, R>, thisArg?: unknown): R[] {
    const convert = bind(callback, thisArg);
    if (this._overridesSearch()) return this._bySome('map', convert) as R[];
    const { length } = this;
    const stamp = this._stamp();
    const results = newSlots<R>(length);
    for (let index = 0; index < length; this._expect(length, stamp)) {
      const run = this._runAt(index);
      const epoch = this._epoch();
      do results[index] = convert(this._itemIn(run, index), index);
      while (++index < run.end && this._holds(length, epoch));
    }
    return results;
  }

  filter<S extends T>(predicate: (item: T, index: number) => item is S, thisArg?: unknown): S[];
  filter(predicate: Visitor<T>, thisArg?: unknown): T[];
  filter(predicate: Visitor<T>, thisArg?: unknown): T[] {
    const test = bind(predicate, thisArg);
    if (this._overridesSearch()) return this._bySome('filter', test) as T[];
    const { length } = this;
    const stamp = this._stamp();
    const results: T[] = [];
    for (let index = 0; index < length; this._expect(length, stamp)) {
      const run = this._runAt(index);
      const epoch = this._epoch();
      const end = Math.min(run.end, index + MAX_UNCHECKED);
      do {
        const item = this._itemIn(run, index);
        const answer = test(item, index);
        if (typeof answer === 'object') checkAnswer(answer, test, item, index);
        if (answer) results.push(item);
      } while (++index < end && this._holds(length, epoch));
      if (results.length > MAX_UNCHECKED) checkLength(results.length);
    }
    return results;
  }

  reduce(callback: (result: T, item: T, index: number) => T): T;
  reduce<R>(callback: (result: R, item: T, index: number) => R, initial: R): R;
  reduce(callback: (result: T, item: T, index: number) => T, ...initial: [T?]): T {
    checkFunction('a callback', callback);
    const { length } = this;
    const stamp = this._stamp();
    const seeded = initial.length > 0;
    if (!seeded && (this.isEmpty || length === 0)) {
      throw new TypeError('Cannot reduce no items: expected an initial value');
    }
    let result = seeded ? (initial[0] as T) : this._item(0);
    for (let index = seeded ? 0 : 1; index < length; this._expect(length, stamp)) {
      const run = this._runAt(index);
      const epoch = this._epoch();
      do result = callback(result, this._itemIn(run, index), index);
      while (++index < run.end && this._holds(length, epoch));
    }
    return result;
  }

  /** The item at an index of a run. */
  protected _itemIn(run: Run<T>, index: number): T {
    return run.items[index + run.offset];
  }

  /** As `_stamp`, but it also changes when the items move to other storage, which outdates a run. */
  protected _epoch(): number {
    return this._stamp();
  }

  /** Reads a position as `at` does. The result is negative if no item is there. */
  protected _resolve(index: number): number {
    const position = toInteger(index);
    return position < 0 ? position + this.length : position < this.length ? position : -1;
  }

  /** Returns a function that throws once items have been added, removed or reordered. */
  protected _watch(): () => void {
    const { length } = this;
    const stamp = this._stamp();
    return () => this._expect(length, stamp);
  }

  /** Copies a range that is known to be valid. */
  protected _slice(start: number, end: number): T[] {
    const parts: T[][] = [];
    for (let index = start; index < end;) {
      const run = this._runAt(index);
      const items = run.items as T[];
      const stop = Math.min(run.end, end);
      if (stop - index === end - start) return items.slice(start + run.offset, end + run.offset);
      const isWhole = stop - index === items.length;
      parts.push(isWhole ? items : items.slice(index + run.offset, stop + run.offset));
      index = stop;
    }
    return concatAll(parts);
  }

  /** The first index that holds `item`, going from `from` by `step`, or -1. */
  protected _search(item: T, from: number, step: 1 | -1): number {
    if (this._equals || step < 0) return this._scan(item, from, step);
    for (let index = from, { length } = this; index < length;) {
      const run = this._runAt(index);
      const found = searchRun(run, item, index);
      if (found >= 0) return found;
      index = run.end;
    }
    return -1;
  }

  /** As `_search`, one item at a time. */
  protected _scan(item: T, from: number, step: 1 | -1): number {
    const equals = this._equals ?? sameValueZero;
    const matches = (other: T): boolean => equals(other, item);
    const found = step > 0 ? this._findFirst(matches, true, from) : this._findLast(matches, from);
    return found?.index ?? -1;
  }

  /** The indices of the items that pass a test. */
  protected _indicesWhere(test: Visitor<T>): number[] {
    if (this._overridesSearch()) return this._bySome('indices', test) as number[];
    const { length } = this;
    const stamp = this._stamp();
    const indices: number[] = [];
    for (let index = 0; index < length; this._expect(length, stamp)) {
      const run = this._runAt(index);
      const epoch = this._epoch();
      const end = Math.min(run.end, index + MAX_UNCHECKED);
      do {
        const item = this._itemIn(run, index);
        const answer = test(item, index);
        if (typeof answer === 'object') checkAnswer(answer, test, item, index);
        if (answer) indices.push(index);
      } while (++index < end && this._holds(length, epoch));
      if (indices.length > MAX_UNCHECKED) checkLength(indices.length);
    }
    return indices;
  }

  /** Whether a subclass has its own `at`, which `first`, `last` and a view must then go through. */
  protected _overridesAt(): boolean {
    return this.at !== ownAt;
  }

  /** Whether a subclass has its own `some` or `findIndex`, which the other loops must then go through. */
  protected _overridesSearch(): boolean {
    return this.some !== ownSome || this.findIndex !== ownFindIndex;
  }

  private _askAt(index: number): T | undefined {
    return askOverride(this, 'at', ownAt, index);
  }

  private _askFindIndex(test: Visitor<T>, thisArg: unknown): number {
    return searchByOverride(this, 'findIndex', ownFindIndex, test, thisArg);
  }

  private _bySome(loop: keyof typeof bySome, callback: Visitor<T>): unknown {
    return (bySome[loop] as typeof bySome.forEach)(this, ownSome, callback);
  }

  /** The first item from `from` on for which `test` gives the `wanted` answer. */
  private _findFirst(test: Visitor<T>, wanted: boolean, from: number): Found<T> | undefined {
    const { length } = this;
    const stamp = this._stamp();
    for (let index = from; index < length; this._expect(length, stamp)) {
      const run = this._runAt(index);
      const epoch = this._epoch();
      do {
        const item = this._itemIn(run, index);
        const answer = test(item, index);
        if (answer === !wanted) continue;
        if (typeof answer === 'object') checkAnswer(answer, test, item, index);
        if (!answer !== wanted) {
          this._expect(length, stamp);
          return { item, index };
        }
      } while (++index < run.end && this._holds(length, epoch));
    }
    return undefined;
  }

  private _findLast(test: Visitor<T>, from: number): Found<T> | undefined {
    const { length } = this;
    const stamp = this._stamp();
    for (let index = from; index >= 0; this._expect(length, stamp)) {
      const run = this._runAt(index);
      const epoch = this._epoch();
      do {
        const item = this._itemIn(run, index);
        const answer = test(item, index);
        if (typeof answer === 'object') checkAnswer(answer, test, item, index);
        if (answer) {
          this._expect(length, stamp);
          return { item, index };
        }
      } while (--index >= run.start && this._holds(length, epoch));
    }
    return undefined;
  }

  /** Whether the run that was taken at this length and epoch is still good. */
  protected _holds(length: number, epoch: number): boolean {
    return this.length === length && this._epoch() === epoch;
  }

  protected _expect(length: number, stamp: number): void {
    if (this.length !== length || this._stamp() !== stamp) throw changedError();
  }
}

// Constants, since the engine then drops each comparison with them.
const ownAt = /* @__PURE__ */ (() => CallbackLoops.prototype.at)();
const ownSome = /* @__PURE__ */ (() => CallbackLoops.prototype.some)();
const ownFindIndex = /* @__PURE__ */ (() => CallbackLoops.prototype.findIndex)();

interface Found<T> {
  readonly item: T;
  readonly index: number;
}

function bind<T, R>(callback: Visitor<T, R>, thisArg: unknown): Visitor<T, R> {
  return thisArg === undefined && typeof callback === 'function'
    ? callback
    : bindChecked(callback, thisArg);
}

function bindChecked<T, R>(callback: Visitor<T, R>, thisArg: unknown): Visitor<T, R> {
  checkFunction('a callback', callback);
  return callback.bind(thisArg);
}
