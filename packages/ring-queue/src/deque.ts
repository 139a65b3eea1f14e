import {
  changedError,
  checkIndex,
  checkInteger,
  checkLength,
  checkOptions,
  EditableSequence,
  MAX_LENGTH,
} from '@coll/core/kit';
import {
  BLOCK_MASK,
  BLOCK_SIZE,
  blockIn,
  type BlockRing,
  newRing,
  powerOfTwoFrom,
} from './block-ring.js';
import { Drain, readToPush } from './drain.js';

const FIRST_BLOCK_SIZE = 8;

/** A ring does not shrink below this room, so that a queue that ebbs and flows allocates nothing. */
const KEPT_ROOM = 7168; // Eight blocks, less the spare one.

/** As in core, but a constant that the build can inline. Loading an import slows a shift by 5%. */
const VACANT = 0 as never;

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
  /** The length at which the storage must grow. */
  private room = FIRST_BLOCK_SIZE;
  /** The room that it keeps when it shrinks by itself. */
  private floor = KEPT_ROOM;
  /** Every block, once one is not enough. Growing it copies no item. */
  private ring: BlockRing<T> | undefined = undefined;
  /** Counts edits in the middle only: counting pushes and shifts too costs 60%. */
  private version = 0;

  /** @param options `capacity` sets room aside for that many items, and keeps it until `trim`. */
  constructor(items?: Iterable<T>, options?: { capacity?: number }) {
    super();
    this.headBlock = this.tailBlock = new Array<T>(FIRST_BLOCK_SIZE);
    if (options !== undefined) this.configure(options);
    if (items !== undefined) this.insertRange(0, items);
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
    if (items.length !== 1 || length === this.room) return this.addMany(length, ...items);
    const block = this.tailBlock;
    block[tail & (block.length - 1)] = items[0];
    this.tail = (tail + 1) & WRAP;
    this.pass(tail);
    return length + 1;
  }

  override pushAll(items: Iterable<T>): number {
    return this._append(readToPush(items, this._watch(), checkLength));
  }

  /** Removes and returns the first item, or `undefined` if there is none. */
  shift(): T | undefined {
    const { head, headBlock: block } = this;
    if (head === this.tail) return undefined;
    const slot = head & (block.length - 1);
    const item = block[slot];
    this.head = (head + 1) & WRAP;
    block[slot] = VACANT;
    // Last, since the engine checks `block` again after a call.
    this.pass(head);
    return item;
  }

  /** Adds items at the front, in the order given, and returns the new length. */
  unshift(...items: T[]): number {
    const { head, length } = this;
    if (items.length !== 1 || length === this.room) return this.addMany(0, ...items);
    this._put(-1, items[0]);
    this.head = (head - 1) & WRAP;
    this.pass(head - 1);
    return length + 1;
  }

  override pop(): T | undefined {
    const { tail } = this;
    if (tail === this.head) return undefined;
    this.tail = (tail - 1) & WRAP;
    this.pass(tail - 1);
    const block = this.tailBlock;
    const slot = (tail - 1) & (block.length - 1);
    const item = block[slot];
    block[slot] = VACANT;
    return item;
  }

  /** Moves the last `steps` items to the front, or for a negative number the first to the back. */
  rotate(steps: number): void {
    checkInteger('rotate by', steps, -Infinity, Infinity);
    const length = this.length;
    const rest = steps % length;
    // The shorter way round. For an empty deque it is NaN, and neither loop runs.
    const shortest = rest - Math.round(rest / length) * length;
    for (let i = 0; i < shortest; i++) this.unshift(this.pop() as T);
    for (let i = 0; i > shortest; i--) this.push(this.shift() as T);
  }

  /** An iterator that shifts as it goes. Items pushed meanwhile are drained too. */
  drain(): IterableIterator<T> {
    return new Drain(this);
  }

  /** Gives back all the memory that the items do not need, reserved room included. */
  trim(): void {
    this.floor = KEPT_ROOM;
    this.relocate(this.length);
  }

  /** A shallow copy. */
  clone(): Deque<T> {
    return new Deque(this.toArray());
  }

  protected _item(index: number): T {
    const block = this.blockAt(this.head + index);
    return block[(this.head + index) & (block.length - 1)];
  }

  protected _put(index: number, item: T): void {
    const block = this.blockAt(this.head + index);
    block[(this.head + index) & (block.length - 1)] = item;
  }

  // The next two are repeated for speed. `Sequence` gives the reason.

  protected override _reader(): (index: number) => T {
    return (index) => this._item(index);
  }

  protected override _watch(): () => void {
    const length = this.length;
    const stamp = this._stamp();
    return () => {
      if (this.length !== length || this._stamp() !== stamp) throw changedError();
    };
  }

  protected _stamp(): number {
    // Far apart, so that no short run of shifts or unshifts can offset an edit.
    return this.head ^ (this.version << 16);
  }

  protected _insert(index: number, items: readonly T[]): void {
    const length = this.length;
    const count = items.length;
    if (length + count > this.room) this.relocate(length + count);
    if (index < length - index) {
      for (let i = 0; i < index; i++) this._put(i - count, this._item(i));
      for (let i = 0; i < count; i++) this._put(index + i - count, items[i]);
      this.head = (this.head - count) & WRAP;
    } else {
      for (let i = length - 1; i >= index; i--) this._put(i + count, this._item(i));
      for (let i = 0; i < count; i++) this._put(index + i, items[i]);
      this.tail = (this.tail + count) & WRAP;
    }
    this.pass(BLOCK_MASK);
    this.version++;
  }

  protected _remove(index: number, count: number): void {
    const left = this.length - count;
    if (index < left - index) {
      for (let i = index - 1; i >= 0; i--) this._put(i + count, this._item(i));
      for (let i = 0; i < count; i++) this._put(i, VACANT);
      this.head = (this.head + count) & WRAP;
    } else {
      for (let i = index; i < left; i++) this._put(i, this._item(i + count));
      for (let i = 0; i < count; i++) this._put(left + i, VACANT);
      this.tail = (this.tail - count) & WRAP;
    }
    this.pass(BLOCK_MASK);
    this.version++;
  }

  private configure(options: { capacity?: number }): void {
    checkOptions(options, { capacity: 'number' });
    const { capacity = 0 } = options;
    checkInteger('set capacity to', capacity, 0, MAX_LENGTH);
    this.relocate(capacity);
    this.floor = Math.max(this.room, KEPT_ROOM);
    for (let i = 0; i < capacity; i += BLOCK_SIZE) this.blockAt(i);
  }

  private addMany(index: number, ...items: T[]): number {
    if (items.length > 0) this._insert(index, items);
    return this.length;
  }

  private blockAt(position: number): T[] {
    return this.ring === undefined ? this.headBlock : blockIn(this.ring, position);
  }

  /** Follows an end that has moved. Past the last position of a block, it may be in another. */
  private pass(position: number): void {
    if ((position & BLOCK_MASK) === BLOCK_MASK && this.ring) this.findEnds();
  }

  /** Looks up the block of each end, after shrinking a ring that has become far too large. */
  private findEnds(): void {
    const size = Math.max(this.length * 4, this.floor);
    if (this.room >= size * 2 + BLOCK_SIZE) return this.relocate(size);
    this.headBlock = this.blockAt(this.head);
    this.tailBlock = this.blockAt(this.tail);
  }

  /** Moves to the least storage with room for `size` items. */
  private relocate(size: number): void {
    checkLength(size);
    const { head, length } = this;
    const large = size > BLOCK_SIZE;
    const ring = large
      ? newRing<T>(size)
      : [new Array<T>(powerOfTwoFrom(Math.max(size, FIRST_BLOCK_SIZE)))];
    if (large && this.ring) {
      for (let position = head & ~BLOCK_MASK; position <= head + length; position += BLOCK_SIZE) {
        blockIn(ring, position, this.blockAt(position));
      }
    } else {
      for (let i = 0; i < length; i++) {
        // Behind Vue's proxy, only a write through `this` unwraps an item.
        this.tailBlock = blockIn(ring, head + i);
        const block = this.tailBlock;
        block[(head + i) & (block.length - 1)] = this._item(i);
      }
    }
    this.ring = large ? ring : undefined;
    this.headBlock = blockIn(ring, head);
    this.tailBlock = blockIn(ring, head + length);
    this.room = large
      ? Math.min((ring.length - 1) * BLOCK_SIZE, MAX_LENGTH)
      : this.headBlock.length;
  }
}
