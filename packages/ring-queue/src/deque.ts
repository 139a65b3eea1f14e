import {
  checkIndex,
  checkInteger,
  checkLength,
  checkOptions,
  EditableSequence,
  MAX_LENGTH,
  VACANT,
} from '@coll/core/kit';
import { BLOCK_MASK, BLOCK_SIZE, BlockRing, powerOfTwoFrom } from './block-ring.js';
import { Drain, readToPush } from './drain.js';

const FIRST_BLOCK_SIZE = 8;

/** Positions wrap at 2^30, which keeps them small integers in every engine. */
const WRAP = 0x3fffffff;

/**
 * A double-ended queue: O(1) at both ends and by index. An edit in the middle moves the shorter
 * side. Memory returns by itself after a burst.
 *
 * @example
 * ```ts
 * import { Deque } from '@coll/ring-queue';
 *
 * const jobs = new Deque(['b', 'c']);
 * jobs.unshift('a');
 * jobs.push('d');
 * jobs.shift(); // => 'a'
 * jobs.toArray(); // => ['b', 'c', 'd']
 * ```
 */
export class Deque<T> extends EditableSequence<T> {
  /** The items are at the positions from `head` up to `tail`, wrapping. No other slot holds one. */
  private head = 0;
  private tail = 0;
  /** The blocks of those two positions. A small deque has one block, and goes round within it. */
  private headBlock: T[];
  private tailBlock: T[];
  /** A position's slot in its block is `position & mask`. */
  private mask = FIRST_BLOCK_SIZE - 1;
  /** The length at which the storage must be replaced: the one block's size, or the limit. */
  private room = FIRST_BLOCK_SIZE;
  /** Every block, once one is not enough. */
  private ring: BlockRing<T> | undefined = undefined;
  /** Counts edits in the middle only: counting pushes and shifts too costs 60%. */
  private version = 0;

  /** @param options `capacity` sets room aside for that many items, and keeps it until `trim`. */
  constructor(items?: Iterable<T>, options?: { capacity?: number }) {
    super();
    this.headBlock = this.tailBlock = new Array<T>(FIRST_BLOCK_SIZE);
    if (options !== undefined) this.configure(options);
    if (items !== undefined) this._append(this._read(items));
  }

  get length(): number {
    return (this.tail - this.head) & WRAP;
  }

  /** The item at an index. Throws out of range. */
  get(index: number): T {
    checkIndex('get', index, this.length);
    return this._item(index);
  }

  /** Replaces the item at an index. Throws out of range. */
  set(index: number, item: T): void {
    checkIndex('set', index, this.length);
    this._put(index, item);
  }

  entries(): IterableIterator<[number, T]> {
    return this._iterate((index) => [index, this._item(index)]);
  }

  override push(...items: T[]): number {
    const { tail, length } = this;
    if (items.length !== 1) return super.push(...items);
    if (length === this.room) this.grow(length + 1);
    this.tailBlock[tail & this.mask] = items[0];
    this.tail = (tail + 1) & WRAP;
    if ((tail & BLOCK_MASK) === BLOCK_MASK) this.cover(this.head, length + 1);
    return length + 1;
  }

  override pushAll(items: Iterable<T>): number {
    return this._append(readToPush(items, this._watch(), checkLength));
  }

  /** Removes and returns the first item, or `undefined` if there is none. */
  shift(): T | undefined {
    const { head, headBlock } = this;
    if (head === this.tail) return undefined;
    const slot = head & this.mask;
    const item = headBlock[slot];
    this.head = (head + 1) & WRAP;
    headBlock[slot] = VACANT;
    if ((head & BLOCK_MASK) === BLOCK_MASK) this.cover(this.head, this.length);
    return item;
  }

  /** Adds items at the front, in the order given, and returns the new length. */
  unshift(...items: T[]): number {
    const length = this.length;
    if (items.length !== 1) return this.unshiftMany(...items);
    if (length === this.room) this.grow(length + 1);
    const head = (this.head - 1) & WRAP;
    if ((head & BLOCK_MASK) === BLOCK_MASK) this.cover(head, length + 1);
    this.headBlock[head & this.mask] = items[0];
    this.head = head;
    return length + 1;
  }

  override pop(): T | undefined {
    if (this.head === this.tail) return undefined;
    const tail = (this.tail - 1) & WRAP;
    this.tail = tail;
    if ((tail & BLOCK_MASK) === BLOCK_MASK) this.cover(this.head, this.length);
    const slot = tail & this.mask;
    const item = this.tailBlock[slot];
    this.tailBlock[slot] = VACANT;
    return item;
  }

  /** Moves the last `steps` items to the front, or for a negative number the first to the back. */
  rotate(steps: number): void {
    checkInteger('rotate by', steps, -Infinity, Infinity);
    const length = this.length;
    if (length < 2) return;
    let forward = ((steps % length) + length) % length;
    if (forward * 2 <= length) while (forward-- > 0) this.unshift(this.pop() as T);
    else while (forward++ < length) this.push(this.shift() as T);
  }

  /** An iterator that shifts as it goes. Items pushed meanwhile are drained too. */
  drain(): IterableIterator<T> {
    return new Drain(this);
  }

  /** Gives back all the memory that the items do not need, reserved room included. */
  trim(): void {
    if (this.length > BLOCK_SIZE) this.ring?.trim();
    else this.relocate(this.length, 0);
  }

  /** A shallow copy. */
  clone(): Deque<T> {
    return new Deque(this.toArray());
  }

  protected _item(index: number): T {
    const position = this.head + index;
    return this.blockAt(position)[position & this.mask];
  }

  protected _put(index: number, item: T): void {
    const position = this.head + index;
    this.blockAt(position)[position & this.mask] = item;
  }

  protected _stamp(): number {
    // Scattered, so that no short run of shifts or unshifts can offset an edit.
    return this.head ^ Math.imul(this.version, 0x9e3779b1);
  }

  protected _insert(index: number, items: readonly T[]): void {
    const { length } = this;
    const count = items.length;
    if (length + count > this.room) this.grow(length + count);
    if (index < length - index) {
      this.cover((this.head - count) & WRAP, length + count);
      this.head = (this.head - count) & WRAP;
      for (let i = 0; i < index; i++) this._put(i, this._item(i + count));
      for (let i = 0; i < count; i++) this._put(index + i, items[i]);
    } else {
      this.cover(this.head, length + count);
      for (let i = length - 1; i >= index; i--) this._put(i + count, this._item(i));
      for (let i = 0; i < count; i++) this._put(index + i, items[i]);
      this.tail = (this.tail + count) & WRAP;
    }
    this.version++;
  }

  protected _remove(index: number, count: number): void {
    const left = this.length - count;
    if (index < left - index) {
      for (let i = index - 1; i >= 0; i--) this._put(i + count, this._item(i));
      this.head = (this.head + count) & WRAP;
      for (let i = -count; i < 0; i++) this._put(i, VACANT);
    } else {
      for (let i = index; i < left; i++) this._put(i, this._item(i + count));
      this.tail = (this.tail - count) & WRAP;
      for (let i = left; i < left + count; i++) this._put(i, VACANT);
    }
    this.cover(this.head, left);
    this.version++;
  }

  private configure(options: { capacity?: number }): void {
    checkOptions(options, { capacity: 'number' });
    const { capacity = 0 } = options;
    checkInteger('set capacity to', capacity, 0, MAX_LENGTH);
    this.relocate(capacity, capacity);
  }

  private unshiftMany(...items: T[]): number {
    this.insertRange(0, items);
    return this.length;
  }

  private blockAt(position: number): T[] {
    return this.ring === undefined ? this.headBlock : this.ring.blockAt(position);
  }

  /** Follows an end into another block. */
  private cover(head: number, length: number): void {
    const { ring } = this;
    if (ring === undefined) return;
    ring.cover(head, length);
    this.headBlock = ring.blockAt(head);
    this.tailBlock = ring.blockAt(head + length);
  }

  private grow(length: number): void {
    checkLength(length);
    this.relocate(length, 0);
  }

  /** Moves the items, which are at most a block's worth, to new storage with room for `size`. */
  private relocate(size: number, reserved: number): void {
    const { head, length } = this;
    const items = this._slice(0, length);
    if (size > BLOCK_SIZE) {
      const ring = new BlockRing<T>(head, reserved);
      ring.cover(head, length);
      this.ring = ring;
      this.mask = BLOCK_MASK;
      this.room = MAX_LENGTH;
      this.cover(head, length);
    } else {
      this.room = powerOfTwoFrom(Math.max(size, FIRST_BLOCK_SIZE));
      this.headBlock = this.tailBlock = new Array<T>(this.room);
      this.mask = this.room - 1;
      this.ring = undefined;
    }
    for (let i = 0; i < length; i++) this._put(i, items[i]);
  }
}
