import { VACANT } from '@coll/core/kit';
import { BLOCK_SIZE, type Blocks, findEnds, KEPT_ROOM, relocate } from './block-ring.js';

const BLOCK_MASK = BLOCK_SIZE - 1;
const WRAP = 0x3fffffff;

/**
 * A bare queue on the storage of a deque, for a class that needs no other method of `Deque`.
 *
 * A `Deque` does not hold one, and has these three edits itself: reaching them through a second object
 * or a function costs it a tenth to a fifth of its speed.
 */
export class BlockQueue<T> implements Blocks<T> {
  _head = 0;
  _tail = 0;
  _headBlock = new Array<T>(8);
  _tailBlock = this._headBlock;
  _room = this._headBlock.length;
  _floor = KEPT_ROOM;
  _ring: Blocks<T>['_ring'] = undefined;
  _buffer: Blocks<T>['_buffer'] = undefined;
  _relocations = 0;

  get length(): number {
    return (this._tail - this._head) & WRAP;
  }

  push(item: T): void {
    const { _tail: tail, length } = this;
    if (length === this._room) relocate(this, length + 1);
    this._tailBlock[tail & (this._tailBlock.length - 1)] = item;
    this._tail = (tail + 1) & WRAP;
    this.pass(tail);
  }

  /** Removes the first item, which must exist. */
  shift(): T {
    const head = this._head;
    this._head = (head + 1) & WRAP;
    const item = this.take(this._headBlock, head);
    this.pass(head);
    return item;
  }

  /** Removes the last item, which must exist. */
  pop(): T {
    const tail = (this._tail = (this._tail - 1) & WRAP);
    this.pass(tail);
    return this.take(this._tailBlock, tail);
  }

  private take(block: T[], position: number): T {
    const slot = position & (block.length - 1);
    const item = block[slot];
    block[slot] = VACANT;
    return item;
  }

  private pass(position: number): void {
    if ((position & BLOCK_MASK) === BLOCK_MASK && this._ring) findEnds(this);
  }
}
