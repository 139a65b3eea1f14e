const ABSENT = -1;
/** Eight doubles are 64 bytes, the most that V8 allocates as cheaply as an object. */
const FIRST_CAPACITY = 8;

/**
 * A stable binary heap of its owner's slots, which finds any of them in O(1). So a slot's priority
 * can be changed, and a slot removed, in O(log n). It holds only numbers, and checks none.
 *
 * The slot at place `p` leaves before those at `2p + 1` and `2p + 2`. Slots go by priority, and
 * equals by when they were given it.
 *
 * Its columns hold no item or key, so they are typed arrays, which are quicker to grow.
 */
export class SlotHeap {
  /** For each of the first `_count` places, its slot and that slot's priority. */
  private _slots = new Int32Array(FIRST_CAPACITY);
  private _priorities = new Float64Array(FIRST_CAPACITY);
  /** For each slot, its place or `ABSENT`, and how many priorities had been given before its own. */
  private _places = new Int32Array(FIRST_CAPACITY).fill(ABSENT);
  private _arrivals = new Float64Array(FIRST_CAPACITY);
  private _count = 0;
  private _nextArrival = 0;

  get length(): number {
    return this._count;
  }

  /** The slot with the least priority, or -1. */
  first(): number {
    return this._count > 0 ? this._slots[0] : ABSENT;
  }

  firstPriority(): number | undefined {
    return this._count > 0 ? this._priorities[0] : undefined;
  }

  has(slot: number): boolean {
    return slot < this._places.length && this._places[slot] !== ABSENT;
  }

  /** The priority of a slot that is there. */
  priorityOf(slot: number): number {
    return this._priorities[this._places[slot]];
  }

  /** Adds a slot or moves it, to after its equals. */
  set(slot: number, priority: number): void {
    this._put(slot, priority, this._nextArrival++);
  }

  /** Removes a slot, if it is there. The one at the last place fills the gap. */
  delete(slot: number): void {
    if (!this.has(slot)) return;
    const place = this._places[slot];
    const last = --this._count;
    this._places[slot] = ABSENT;
    if (place < last) this._rise(this._sinkGap(place), this._slots[last], this._priorities[last]);
  }

  /**
   * For an owner that closes the gaps between its slots: gives each the number that `slotFor` returns
   * for its present one, and gives back the memory that is no longer needed. O(n).
   */
  renumber(slotFor: (slot: number) => number): void {
    Object.assign(this, this._copy(slotFor));
  }

  clone(): SlotHeap {
    return this._copy((slot) => slot);
  }

  /** Returns a function that gives each slot in order, and then -1. The heap must not change meanwhile. */
  inOrder(): () => number {
    const { _slots: slots, _priorities: priorities, _arrivals: arrivals, _count: count } = this;
    // The places whose parents have been given. The next one is the least of them.
    const frontier = new SlotHeap();
    const reach = (place: number): void => {
      if (place < count) frontier._put(place, priorities[place], arrivals[slots[place]]);
    };
    reach(0);
    return () => {
      const place = frontier.first();
      if (place === ABSENT) return ABSENT;
      frontier.delete(place);
      reach(2 * place + 1);
      reach(2 * place + 2);
      return slots[place];
    };
  }

  /** The slots come in an order that is a heap already, so none of them moves. */
  private _copy(slotFor: (slot: number) => number): SlotHeap {
    const { _slots: slots, _priorities: priorities, _arrivals: arrivals } = this;
    const copy = new SlotHeap();
    for (let place = 0; place < this._count; place++) {
      copy._put(slotFor(slots[place]), priorities[place], arrivals[slots[place]]);
    }
    copy._nextArrival = this._nextArrival;
    return copy;
  }

  private _put(slot: number, priority: number, arrival: number): void {
    if (slot >= this._places.length) this._growSlots(slot + 1);
    let place = this._places[slot];
    if (place === ABSENT) {
      if (this._count === this._slots.length) this._growPlaces();
      place = this._count++;
    } else if (priority >= this._priorities[place]) {
      place = this._sinkGap(place);
    }
    this._arrivals[slot] = arrival;
    this._rise(place, slot, priority);
  }

  /**
   * Moves a gap to the bottom, along the lesser children, and returns its place. What is to fill it
   * mostly belongs near there, so going all the way down and back saves half the comparisons.
   */
  private _sinkGap(gap: number): number {
    const {
      _slots: slots,
      _priorities: priorities,
      _places: places,
      _arrivals: arrivals,
      _count: count,
    } = this;
    for (let child; (child = (gap << 1) | 1) < count; gap = child) {
      if (child + 1 < count) {
        const left = priorities[child];
        const right = priorities[child + 1];
        // Arithmetic, because a branch here is mispredicted half the time.
        child +=
          left === right ? +(arrivals[slots[child + 1]] < arrivals[slots[child]]) : +(right < left);
      }
      priorities[gap] = priorities[child];
      places[(slots[gap] = slots[child])] = gap;
    }
    return gap;
  }

  /** Puts a slot in a gap, or as far above it as it belongs. */
  private _rise(gap: number, slot: number, priority: number): void {
    const { _slots: slots, _priorities: priorities, _places: places, _arrivals: arrivals } = this;
    while (gap > 0) {
      const parent = (gap - 1) >> 1;
      const above = priorities[parent];
      if (above < priority || (above === priority && arrivals[slots[parent]] < arrivals[slot]))
        break;
      priorities[gap] = above;
      places[(slots[gap] = slots[parent])] = gap;
      gap = parent;
    }
    priorities[gap] = priority;
    places[(slots[gap] = slot)] = gap;
  }

  private _growPlaces(): void {
    const capacity = this._count * 2;
    this._slots = copied(this._slots, new Int32Array(capacity));
    this._priorities = copied(this._priorities, new Float64Array(capacity));
  }

  private _growSlots(needed: number): void {
    const capacity = Math.max(this._places.length * 2, needed);
    this._places = copied(this._places, new Int32Array(capacity).fill(ABSENT));
    this._arrivals = copied(this._arrivals, new Float64Array(capacity));
  }
}

function copied<A extends Int32Array | Float64Array>(from: A, to: A): A {
  to.set(from);
  return to;
}
