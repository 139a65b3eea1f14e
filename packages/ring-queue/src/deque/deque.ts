import { GrowthBuffer } from '@coll/core';
import {
  asSlots,
  BareEditableSequence,
  callApart,
  checkIndex,
  checkInteger,
  checkLength,
  checkOptions,
  MAX_LENGTH,
  rawItemsOf,
  readItems,
  type Refusals,
  type Run,
  type SpliceArguments,
  withCopy,
} from '@coll/core/kit';
import { LinearLoops } from '@coll/core/kit' with { copy: 'deque' };
import {
  BLOCK_SIZE,
  blockIn,
  type BlockRing,
  type Blocks,
  findEnds,
  fitRing,
  KEPT_ROOM,
  relocate,
} from './block-ring.js';
import { Drain, type Drainable, readToPush } from '../drain.js';

// These are local constants, since loading an import slows a shift by 5%, and the constructor by 10%.
const FIRST_BLOCK_SIZE = 8;
const VACANT = 0 as never;
const BLOCK_MASK = BLOCK_SIZE - 1;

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
export class Deque<T> extends /* @__PURE__ */ withCopy(LinearLoops, BareEditableSequence)<T> {
  // `Blocks` describes these.
  private _head = 0;
  private _tail = 0;
  private _headBlock: T[];
  private _tailBlock: T[];
  private _room = FIRST_BLOCK_SIZE;
  protected _floor = KEPT_ROOM;
  private _ring: BlockRing<T> | undefined = undefined;
  protected _buffer: GrowthBuffer<unknown> | undefined = undefined;
  private _relocations = 0;
  /**
   * Counts edits in the middle, since one at an end shows in the length or the head. An edit raises it
   * first, so that a frozen deque throws while nothing has changed.
   */
  private _version = 0;
  protected _drained = 0;

  /** @param options `capacity` sets room aside for that many items, and keeps it until `trim`. */
  constructor(items?: Iterable<T>, options?: { capacity?: number | undefined }) {
    super();
    this._headBlock = this._tailBlock = new Array<T>(FIRST_BLOCK_SIZE);
    if (options !== undefined) this._configure(options);
    if (items !== undefined) this._start(items);
  }

  get length(): number {
    return (this._tail - this._head) & WRAP;
  }

  override first(): T | undefined {
    if (this._overridesAt()) return super.first();
    const block = this._headBlock;
    return this._head === this._tail ? undefined : block[this._head & (block.length - 1)];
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
    return this._indexed();
  }

  override push(...items: T[]): number {
    const { _tail: tail, length } = this;
    if (items.length !== 1 || length === this._room) return this._addMany(length, ...items);
    const block = this._tailBlock;
    block[tail & (block.length - 1)] = items[0];
    this._tail = (tail + 1) & WRAP;
    this._pass(tail);
    return length + 1;
  }

  override pushAll(items: Iterable<T>): number {
    const read = (): T[] => readItems(items, checkLength);
    return this._append(readToPush(this._queue, this._watch(), read));
  }

  /** Removes and returns the first item, or `undefined` if there is none. */
  shift(): T | undefined {
    const { _head: head, _headBlock: block } = this;
    if (head === this._tail) return undefined;
    const slot = head & (block.length - 1);
    const item = block[slot];
    this._head = (head + 1) & WRAP;
    block[slot] = VACANT;
    // Last, since the engine checks `block` again after a call.
    this._pass(head);
    return item;
  }

  /** Adds items at the front, in the order given, and returns the new length. */
  unshift(...items: T[]): number {
    const { _head: head, length } = this;
    if (items.length !== 1 || length === this._room) return this._addMany(0, ...items);
    this._put(-1, items[0]);
    this._head = (head - 1) & WRAP;
    this._pass(head - 1);
    return length + 1;
  }

  override pop(): T | undefined {
    const tail = this._tail;
    if (tail === this._head) return undefined;
    this._tail = (tail - 1) & WRAP;
    this._pass(tail - 1);
    const block = this._tailBlock;
    const slot = (tail - 1) & (block.length - 1);
    const item = block[slot];
    block[slot] = VACANT;
    return item;
  }

  /** Removes and inserts at one place, and returns what went. It reads its arguments as Array does. */
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  splice(...args: SpliceArguments<T>): T[] {
    return this._spliceBy(args);
  }

  /** Puts the items of any iterable, this deque included, in the place of all others. */
  replaceAll(items: Iterable<T>): void {
    this._replaceBy(items);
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
    return new Drain(this._queue);
  }

  /** Gives back all the memory that the items do not need, reserved room included. */
  trim(): void {
    this._floor = KEPT_ROOM;
    relocate(this._queue, this.length);
  }

  /** A shallow copy. */
  clone(): Deque<T> {
    return new Deque(rawItemsOf(this));
  }

  protected override _refusals(): Refusals {
    return {
      ...super._refusals(),
      set: undefined,
      shift: undefined,
      unshift: this.length,
      splice: [],
      replaceAll: undefined,
      rotate: undefined,
      drain: [].values(),
      trim: undefined,
    };
  }

  protected _item(index: number): T {
    const block = this._blockAt(this._head + index);
    return block[(this._head + index) & (block.length - 1)];
  }

  protected _put(index: number, item: T): void {
    const block = this._blockAt(this._head + index);
    block[(this._head + index) & (block.length - 1)] = item;
  }

  protected override _runAt(index: number): Run<T> {
    return callApart(this, this._findRun, index);
  }

  protected override _epoch(): number {
    return this._head ^ ((this._version + this._relocations) << 16);
  }

  protected override _restamp(): void {
    this._version++;
  }

  protected override _stamp(): number {
    // Far apart, so that no short run of shifts or unshifts can offset an edit.
    return this._head ^ (this._version << 16);
  }

  /** Closes the gaps in one pass, reading and writing a block at a time. */
  protected override _removeEach(indices: readonly number[]): void {
    const { length } = this;
    this._version++;
    let to = this._runAt(indices[0]);
    for (let index = indices[0], removed = 0; index < length;) {
      const { items, offset, end } = this._runAt(index);
      for (; index < end; index++) {
        if (removed < indices.length && index === indices[removed]) {
          removed++;
          continue;
        }
        if (index - removed === to.end) to = this._runAt(to.end);
        (to.items as T[])[index - removed + to.offset] = items[index + offset];
      }
    }
    this._remove(length - indices.length, indices.length);
  }

  protected _insert(index: number, items: readonly T[]): void {
    const length = this.length;
    const count = items.length;
    if (length + count > this._room) relocate(this._queue, length + count);
    this._version++;
    if (index < length - index) {
      for (let i = 0; i < index; i++) this._put(i - count, this._item(i));
      for (let i = 0; i < count; i++) this._put(index + i - count, items[i]);
      this._head = (this._head - count) & WRAP;
    } else {
      for (let i = length - 1; i >= index; i--) this._put(i + count, this._item(i));
      for (let i = 0; i < count; i++) this._put(index + i, items[i]);
      this._tail = (this._tail + count) & WRAP;
    }
    this._pass(BLOCK_MASK);
  }

  protected _remove(index: number, count: number): void {
    const left = this.length - count;
    this._version++;
    if (index < left - index) {
      for (let i = index - 1; i >= 0; i--) this._put(i + count, this._item(i));
      this._vacate(0, count);
      this._head = (this._head + count) & WRAP;
    } else {
      for (let i = index; i < left; i++) this._put(i, this._item(i + count));
      this._vacate(left, left + count);
      this._tail = (this._tail - count) & WRAP;
    }
    this._pass(BLOCK_MASK);
  }

  private _vacate(start: number, end: number): void {
    for (let index = start; index < end;) {
      const run = this._runAt(index);
      const stop = Math.min(run.end, end);
      for (; index < stop; index++) (run.items as T[])[index + run.offset] = VACANT;
    }
  }

  private _configure(options: { capacity?: number | undefined }): void {
    checkOptions(options, { capacity: 'number' });
    const { capacity = 0 } = options;
    checkInteger('set capacity to', capacity, 0, MAX_LENGTH);
    relocate(this._queue, capacity);
    this._floor = Math.max(this._room, KEPT_ROOM);
    for (let i = 0; i < capacity; i += BLOCK_SIZE) this._blockAt(i);
  }

  /** Takes the first items. Many of them go in as whole blocks. */
  private _start(items: Iterable<T>): void {
    const isOwn = this.insertRange === Deque.prototype.insertRange && this._ring === undefined;
    if (!isOwn) return this.insertRange(0, items);
    const batch = this._read(items);
    if (batch.length <= BLOCK_SIZE) return void this._append(batch);
    this._ring = fitRing<T>((this._buffer = new GrowthBuffer()), batch.length, 0, 0);
    for (let start = 0; start < batch.length; start += BLOCK_SIZE) {
      const block = asSlots(batch.slice(start, start + BLOCK_SIZE));
      block.length = BLOCK_SIZE;
      blockIn(this._ring, start, block);
    }
    this._tail = batch.length;
    relocate(this._queue, batch.length);
  }

  /** This deque, with the private members that its storage and its drains need. */
  private get _queue(): Blocks<T> & Drainable<T> {
    return this as unknown as Blocks<T> & Drainable<T>;
  }

  private _addMany(index: number, ...items: T[]): number {
    if (items.length > 0) this._insert(index, items);
    return this.length;
  }

  private _findRun(index: number): Run<T> {
    const position = this._head + index;
    const items = this._blockAt(position);
    const offset = (position & (items.length - 1)) - index;
    const end = Math.min(items.length - offset, this.length);
    return { items, offset, start: Math.max(0 - offset, 0), end };
  }

  private _blockAt(position: number): T[] {
    return this._ring === undefined ? this._headBlock : blockIn(this._ring, position);
  }

  /** Follows an end that has moved. Past the last position of a block, it may be in another. */
  private _pass(position: number): void {
    if ((position & BLOCK_MASK) === BLOCK_MASK && this._ring) findEnds(this._queue);
  }
}
