import { NumberBuffer } from '../buffer/number-buffer.js';

// An entry is three numbers in a row, so that comparing and moving it touch one cache line.
const ARRIVAL = 1;
const SLOT = 2;
const WIDTH = 3;

const ABSENT = -1;

/**
 * A stable binary heap of its owner's slots, which finds any of them in O(1). So a slot's priority
 * can be changed, and a slot removed, in O(log n). It holds only numbers, and checks none.
 *
 * The entry at offset `at` leaves before those at `2 * at + WIDTH` and `2 * at + 2 * WIDTH`. Entries
 * go by priority, and equals by when they were given it.
 */
export class SlotHeap {
  private readonly entryBuffer = new NumberBuffer();
  private readonly offsetBuffer = new NumberBuffer();
  /** The entries, up to `end`. */
  private entries = this.entryBuffer.slots;
  /** For each slot, the offset of its entry, or `ABSENT`. */
  private offsets = this.offsetBuffer.slots;
  private end = 0;
  private nextArrival = 0;

  get length(): number {
    return this.end / WIDTH;
  }

  /** The slot with the least priority, or -1. */
  first(): number {
    return this.end > 0 ? this.entries[SLOT] | 0 : ABSENT;
  }

  firstPriority(): number | undefined {
    return this.end > 0 ? this.entries[0] : undefined;
  }

  has(slot: number): boolean {
    return slot < this.offsets.length && this.offsets[slot] !== ABSENT;
  }

  /** The priority of a slot that is there. */
  priorityOf(slot: number): number {
    return this.entries[this.offsets[slot] | 0];
  }

  /** Adds a slot or moves it, to after its equals. */
  set(slot: number, priority: number): void {
    this.put(slot, priority, this.nextArrival++);
  }

  /** Removes a slot, if it is there. The last entry fills its place. */
  delete(slot: number): void {
    if (!this.has(slot)) return;
    const { entries, offsets } = this;
    const at = offsets[slot] | 0;
    const last = (this.end -= WIDTH);
    offsets[slot] = ABSENT;
    if (at < last)
      this.settle(at, entries[last], entries[last + ARRIVAL], entries[last + SLOT] | 0);
  }

  /**
   * For an owner that closes the gaps between its slots: gives every entry the slot that `slotFor`
   * returns for its present one, and gives back the memory that it no longer needs. O(n).
   */
  renumber(slotFor: (slot: number) => number): void {
    const { entries, end } = this;
    let slots = 0;
    for (let at = SLOT; at < end; at += WIDTH) {
      entries[at] = slotFor(entries[at] | 0);
      slots = Math.max(slots, entries[at] + 1);
    }
    this.entryBuffer.shrink(end);
    this.entries = this.entryBuffer.slots;
    this.offsetBuffer.resize(slots);
    this.offsets = this.offsetBuffer.slots.fill(ABSENT);
    for (let at = 0; at < end; at += WIDTH) this.offsets[entries[at + SLOT]] = at;
  }

  /** Returns a function that gives each slot in order, and then -1. The heap must not change meanwhile. */
  inOrder(): () => number {
    const { entries, end } = this;
    // The entries whose parents have been given. The next one is the least of them.
    const frontier = new SlotHeap();
    const reach = (at: number): void => {
      if (at < end) frontier.put(at / WIDTH, entries[at], entries[at + ARRIVAL]);
    };
    reach(0);
    return () => {
      const at = frontier.first() * WIDTH;
      if (at < 0) return ABSENT;
      frontier.delete(at / WIDTH);
      reach(2 * at + WIDTH);
      reach(2 * at + 2 * WIDTH);
      return entries[at + SLOT] | 0;
    };
  }

  clone(): SlotHeap {
    const copy = new SlotHeap();
    copy.growEntries(this.end);
    copy.growOffsets(this.offsets.length);
    for (let at = 0; at < this.end; at++) copy.entries[at] = this.entries[at];
    for (let at = 0; at < this.end; at += WIDTH) copy.offsets[this.entries[at + SLOT]] = at;
    copy.end = this.end;
    copy.nextArrival = this.nextArrival;
    return copy;
  }

  private put(slot: number, priority: number, arrival: number): void {
    if (slot >= this.offsets.length) this.growOffsets(slot + 1);
    let at = this.offsets[slot] | 0;
    if (at === ABSENT) {
      at = this.end;
      if (at + WIDTH > this.entries.length) this.growEntries(at + WIDTH);
      this.end = at + WIDTH;
    }
    this.settle(at, priority, arrival, slot);
  }

  /** Puts an entry where it belongs, above or below the vacant offset `at`. */
  private settle(at: number, priority: number, arrival: number, slot: number): void {
    const { entries, offsets, end } = this;
    const start = at;
    while (at > 0) {
      const parent = ((((at / WIDTH) | 0) - 1) >> 1) * WIDTH;
      const above = entries[parent];
      if (above < priority || (above === priority && entries[parent + ARRIVAL] < arrival)) break;
      this.move(parent, at);
      at = parent;
    }
    for (let child; at >= start && (child = 2 * at + WIDTH) < end; at = child) {
      const right = child + WIDTH;
      if (
        right < end &&
        (entries[right] === entries[child]
          ? entries[right + ARRIVAL] < entries[child + ARRIVAL]
          : entries[right] < entries[child])
      )
        child = right;
      const below = entries[child];
      if (priority < below || (priority === below && arrival < entries[child + ARRIVAL])) break;
      this.move(child, at);
    }
    entries[at] = priority;
    entries[at + ARRIVAL] = arrival;
    entries[at + SLOT] = slot;
    offsets[slot] = at;
  }

  private move(from: number, to: number): void {
    const { entries } = this;
    entries[to] = entries[from];
    entries[to + ARRIVAL] = entries[from + ARRIVAL];
    this.offsets[(entries[to + SLOT] = entries[from + SLOT]) | 0] = to;
  }

  private growEntries(needed: number): void {
    this.entryBuffer.reserve(needed);
    this.entries = this.entryBuffer.slots;
  }

  private growOffsets(needed: number): void {
    const known = this.offsets.length;
    this.offsetBuffer.reserve(needed);
    this.offsets = this.offsetBuffer.slots.fill(ABSENT, known);
  }
}
