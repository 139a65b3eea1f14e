import { doubling } from '@coll/core';
import { newSlots, rawOf, type Run, Sequence, VACANT, withCopy } from '@coll/core/kit';
import { Loops } from '@coll/core/kit' with { copy: 'ring' };

/** Counts wrap at 2^30, which keeps them small integers in every engine. */
const WRAP = 0x3fffffff;

/**
 * A sequence in a ring of any exact size. It is one run, or two if it wraps:
 *
 * ```text
 *  [ . a b c . ]      [ c . . a b ]
 *      ^head                  ^head
 * ```
 *
 * An edit writes a field before it changes an item, so that a frozen ring throws while nothing has.
 */
export abstract class RingSequence<T> extends /* @__PURE__ */ withCopy(Loops, Sequence)<T> {
  /** Those outside the `_count` slots from `_head` on, wrapping, hold no item. */
  protected _slots: T[] = [];
  protected _head = 0;
  protected _count = 0;
  /** With `_head`, how many items have left the front. So iterators can tell a full turn from none. */
  private _turned = 0;
  private _relocations = 0;

  get length(): number {
    return this._count;
  }

  protected _item(index: number): T {
    return this._slots[this._slotOf(index)];
  }

  protected _stamp(): number {
    return (this._turned + this._head) & WRAP;
  }

  protected override _epoch(): number {
    return (this._turned + this._head + (this._relocations << 16)) | 0;
  }

  protected override _runAt(index: number): Run<T> {
    const { _slots: items, _head: head, _count: count } = this;
    const wrap = items.length - head;
    return index < wrap
      ? { items, offset: head, start: 0, end: Math.min(wrap, count) }
      : { items, offset: -wrap, start: wrap, end: count };
  }

  protected _slotOf(index: number): number {
    const slot = this._head + index;
    return slot < this._slots.length ? slot : slot - this._slots.length;
  }

  protected _exchange(slot: number, item: T): T {
    const slots = this._slots;
    const previous = slots[slot];
    slots[slot] = item;
    return previous;
  }

  protected _advanceHead(): void {
    if (this._head + 1 < this._slots.length) {
      this._head++;
    } else {
      this._head = 0;
      this._turned = (this._turned + this._slots.length) & WRAP;
    }
  }

  /** Adds an item, for which the ring may grow up to `limit`. */
  protected _addLast(item: T, limit: number): void {
    if (this._count === this._slots.length) this._grow(limit);
    this._slots[this._slotOf(this._count)] = item;
    this._count++;
  }

  protected _addFirst(item: T, limit: number): void {
    if (this._count === this._slots.length) this._grow(limit);
    const head = this._slotOf(this._slots.length - 1);
    if (this._head === 0) this._turned = (this._turned - this._slots.length) & WRAP;
    this._head = head;
    this._slots[head] = item;
    this._count++;
  }

  protected _takeFirst(): T {
    const slot = this._head;
    this._count--;
    this._advanceHead();
    return this._exchange(slot, VACANT);
  }

  protected _takeLast(): T {
    return this._exchange(this._slotOf(--this._count), VACANT);
  }

  /** Moves the items to the start of a ring of this size. */
  protected _resize(size: number): void {
    const old = rawOf(this);
    const slots = newSlots<T>(size);
    for (let i = 0; i < old._count; i++) slots[i] = old._item(i);
    // Past Vue, which would run effects between these writes. The last one tells it.
    old._relocations++;
    old._turned = old._stamp();
    old._head = 0;
    this._slots = slots;
  }

  private _grow(limit: number): void {
    this._resize(Math.min(doubling(this._count, this._count + 1), limit));
  }
}
