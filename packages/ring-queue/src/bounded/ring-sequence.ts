import { bufferWith, rawOf, type Run, BareSequence, VACANT, withCopy } from '@coll/core/kit';
import { copySlots, LinearLoops } from '@coll/core/kit' with { copy: 'ring' };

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
export abstract class RingSequence<T>
  extends /* @__PURE__ */ withCopy(LinearLoops, BareSequence)<T>
{
  private readonly _buffer = bufferWith<T>(copySlots);
  /** The buffer's slots. Those outside the `_count` slots from `_head` on, wrapping, hold no item. */
  protected _slots: T[] = this._buffer.slots;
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
    const { _slots: items, _head: head, length: count } = this;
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

  // These two work past any reactive proxy, whose effects must see no step. Their last write tells it.

  /** Sets the size of a ring that is empty, or lowers it to no less than the items take. */
  protected _resize(size: number): void {
    const ring = rawOf(this);
    ring._relocations++;
    if (ring._count > 0) ring._endFrontAt(size, ring._slots);
    else ring._moveHead(0);
    ring._buffer.resize(size);
    this._slots = ring._buffer.slots;
  }

  /** Grows a full ring. The new slots split it where it wrapped, so one of its two runs must move. */
  private _grow(limit: number): void {
    const ring = rawOf(this);
    const { _buffer: buffer, _head: wrapped, _count: count } = ring;
    ring._relocations++;
    buffer.reserve(count + 1, limit);
    const { slots } = buffer;
    if (wrapped * 2 <= slots.length - count) slide(slots, 0, count, wrapped);
    else ring._endFrontAt(slots.length, slots);
    this._slots = slots;
  }

  /** Moves the run that starts at the head, so that it ends where a ring of the new `size` does. */
  private _endFrontAt(size: number, slots: T[]): void {
    const count = Math.min(this._count, this._slots.length - this._head);
    slide(slots, this._head, size - count, count);
    this._moveHead(size - count);
  }

  /** Keeps the stamp, since no item leaves. */
  private _moveHead(head: number): void {
    this._turned = (this._turned + this._head - head) & WRAP;
    this._head = head;
  }
}

/** Moves `count` items, and vacates the slots that they leave. */
function slide<T>(slots: T[], from: number, to: number, count: number): void {
  for (let step = 0; step < count; step++) {
    const i = to > from ? count - 1 - step : step;
    const item = slots[from + i];
    slots[from + i] = VACANT;
    slots[to + i] = item;
  }
}
