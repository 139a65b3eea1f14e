import {
  askOverride,
  checkIndex,
  isPlainArray,
  MAX_FAST_LENGTH,
  MAX_LENGTH,
  newSlots,
  type Run,
  wholeRun,
  withCopy,
} from '@coll/core/kit';
import { Loops } from '@coll/core/kit' with { copy: 'typed' };
import { readBy } from '../overrides.js';
import { TypedList } from './typed-list.js';
import type { Elements } from './typed-storage.js';

/** A stretch of about this many elements moves as fast by a loop as by one call of `copyWithin`. */
const LONG_STRETCH = 32;

/**
 * The methods of a typed list that touch one element at a time. Each element type takes its own
 * compiled copy of this file, since one body that met all ten would run about 20 times slower.
 */
export abstract class ElementAccess<T extends number | bigint, A extends Elements<T>, Self>
  extends /* @__PURE__ */ withCopy(Loops, TypedList)<T, A, Self>
{
  get length(): number {
    return this._storage.length;
  }

  override get(index: number): T {
    const { elements, length } = this._storage;
    // The typed array does the rest of the check: it gives `undefined` for a bad index.
    const item = elements[typeof index === 'number' && index < length ? index : -1];
    if (item === undefined) checkIndex('get', index, length);
    return item;
  }

  override set(index: number, item: T): void {
    checkIndex('set', index, this._storage.length);
    const value = this._fits(item) ? item : this._convert(item);
    this._storage.elements[index] = value;
  }

  override push(...items: T[]): number {
    const storage = this._storage;
    if (items.length !== 1 || !this._fits(items[0]) || storage.length === storage.capacity) {
      return super.push(...items);
    }
    storage.elements[storage.length] = items[0];
    return ++storage.length;
  }

  // An overridden `get` serves the calls that name one item. The loops give the elements as they are.

  override values(): IterableIterator<T> {
    return this._overridesGet() ? super.values.call(this._stored()) : super.values();
  }

  override valuesReversed(): IterableIterator<T> {
    return this._overridesGet()
      ? super.valuesReversed.call(this._stored())
      : super.valuesReversed();
  }

  protected override _overridesGet(): boolean {
    return this.get !== ownGet;
  }

  protected override _loopsAgreeWithAt(): boolean {
    return super._loopsAgreeWithAt() && !this._overridesGet();
  }

  protected _item(index: number): T {
    return this._overridesGet() ? this._askGet(index) : this._storage.elements[index];
  }

  protected _put(index: number, item: T): void {
    this.set(index, item);
  }

  protected override _stamp(): number {
    return this._storage.version;
  }

  protected override _epoch(): number {
    return this._storage.version + this._storage.relocations;
  }

  protected override _runAt(): Run<T> {
    return wholeRun(this._storage.elements, this.length);
  }

  protected override _slice(start: number, end: number): T[] {
    const { elements } = this._storage;
    const length = end - start;
    // Made here, the array starts with the kind of slot that this type needs.
    const items = length <= MAX_FAST_LENGTH ? new Array<T>(length) : newSlots<T>(length);
    for (let i = 0; i < length; i++) items[i] = elements[start + i];
    return items;
  }

  /** A plain array that needs no converting is read in one pass. */
  protected override _read(items: Iterable<T>, leaving?: number): readonly T[] {
    const room = Math.min(this._storage.limit - this.length, MAX_LENGTH);
    if (!isPlainArray(items) || items.length > room) return super._read(items, leaving);
    const check = this._watch();
    const { isBig, type } = this._storage;
    const elements = new type(items.length);
    if (!copyFitting(items, elements, isBig)) return super._read(items, leaving);
    check();
    return elements as unknown as T[];
  }

  protected override _search(item: T, from: number, step: 1 | -1): number {
    if (this._equals || item !== item || from < 0) return this._scan(item, from, step);
    return step > 0 ? this.view().indexOf(item, from) : this.view().lastIndexOf(item, from);
  }

  protected override _removeEach(indices: readonly number[]): void {
    const storage = this._storage;
    const { elements, length } = storage;
    if (indices.length * LONG_STRETCH < length - indices[0]) return storage.removeEach(indices);
    storage.version++;
    for (let i = indices[0], removed = 0; i < length; i++) {
      if (removed < indices.length && i === indices[removed]) removed++;
      else elements[i - removed] = elements[i];
    }
    storage.length = length - indices.length;
  }

  /** A subclass's `get` and `set` still hear of it, but what they convert must not be stored. */
  protected override _swap(a: number, b: number): void {
    const storage = this._storage;
    const first = storage.elements[a];
    const second = storage.elements[b];
    if (this._overridesGet() || this.set !== ownSet) super._swap(a, b);
    else storage.version++;
    storage.elements[a] = second;
    storage.elements[b] = first;
  }

  protected override _reorder(start: number, order: readonly number[]): void {
    const { elements } = this._storage;
    const items = elements.slice(start, start + order.length);
    this._storage.version++;
    for (let i = 0; i < order.length; i++) elements[start + i] = items[order[i] - start];
  }

  private _askGet(index: number): T {
    return askOverride(this, 'get', ownGet, index);
  }

  private _stored(): Iterable<T> {
    return readBy<T>(this, (index) => this._storage.elements[index]);
  }

  /** Whether a value needs no converting. */
  private _fits(item: unknown): boolean {
    return this._storage.isBig ? typeof item === 'bigint' : typeof item === 'number';
  }
}

/** Copies items up to the first that needs converting, and tells whether that was all of them. */
function copyFitting<T>(items: readonly T[], elements: Elements<T>, isBig: boolean): boolean {
  for (let i = 0, { length } = elements; i < length; i++) {
    const item = items[i];
    if (isBig ? typeof item !== 'bigint' : typeof item !== 'number') return false;
    elements[i] = item;
  }
  return true;
}

const ownGet = /* @__PURE__ */ (() => ElementAccess.prototype.get)();
const ownSet = /* @__PURE__ */ (() => ElementAccess.prototype.set)();
