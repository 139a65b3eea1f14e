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
 * Its columns hold no item or key, and are typed arrays. On plain ones, starting and cancelling
 * 20,000 timers took half as long again, most of it in growing them.
 */
export class SlotHeap {
  /** For each of the first `count` places, its slot and that slot's priority. */
  private slots = new Int32Array(FIRST_CAPACITY);
  private priorities = new Float64Array(FIRST_CAPACITY);
  /** For each slot, its place or `ABSENT`, and how many priorities had been given before its own. */
  private places = new Int32Array(FIRST_CAPACITY).fill(ABSENT);
  private arrivals = new Float64Array(FIRST_CAPACITY);
  private count = 0;
  private nextArrival = 0;

  get length(): number {
    return this.count;
  }

  /** The slot with the least priority, or -1. */
  first(): number {
    return this.count > 0 ? this.slots[0] : ABSENT;
  }

  firstPriority(): number | undefined {
    return this.count > 0 ? this.priorities[0] : undefined;
  }

  has(slot: number): boolean {
    return slot < this.places.length && this.places[slot] !== ABSENT;
  }

  /** The priority of a slot that is there. */
  priorityOf(slot: number): number {
    return this.priorities[this.places[slot]];
  }

  /** Adds a slot or moves it, to after its equals. */
  set(slot: number, priority: number): void {
    this.put(slot, priority, this.nextArrival++);
  }

  /** Removes a slot, if it is there. The one at the last place fills the gap. */
  delete(slot: number): void {
    if (!this.has(slot)) return;
    const place = this.places[slot];
    const last = --this.count;
    this.places[slot] = ABSENT;
    if (place < last) this.rise(this.sinkGap(place), this.slots[last], this.priorities[last]);
  }

  /**
   * For an owner that closes the gaps between its slots: gives each the number that `slotFor` returns
   * for its present one, and gives back the memory that is no longer needed. O(n).
   */
  renumber(slotFor: (slot: number) => number): void {
    Object.assign(this, this.copy(slotFor));
  }

  clone(): SlotHeap {
    return this.copy((slot) => slot);
  }

  /** Returns a function that gives each slot in order, and then -1. The heap must not change meanwhile. */
  inOrder(): () => number {
    const { slots, priorities, arrivals, count } = this;
    // The places whose parents have been given. The next one is the least of them.
    const frontier = new SlotHeap();
    const reach = (place: number): void => {
      if (place < count) frontier.put(place, priorities[place], arrivals[slots[place]]);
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
  private copy(slotFor: (slot: number) => number): SlotHeap {
    const { slots, priorities, arrivals } = this;
    const copy = new SlotHeap();
    for (let place = 0; place < this.count; place++) {
      copy.put(slotFor(slots[place]), priorities[place], arrivals[slots[place]]);
    }
    copy.nextArrival = this.nextArrival;
    return copy;
  }

  private put(slot: number, priority: number, arrival: number): void {
    if (slot >= this.places.length) this.growSlots(slot + 1);
    let place = this.places[slot];
    if (place === ABSENT) {
      if (this.count === this.slots.length) this.growPlaces();
      place = this.count++;
    } else if (priority >= this.priorities[place]) {
      place = this.sinkGap(place);
    }
    this.arrivals[slot] = arrival;
    this.rise(place, slot, priority);
  }

  /**
   * Moves a gap to the bottom, along the lesser children, and returns its place. What is to fill it
   * mostly belongs near there, so going all the way down and back saves half the comparisons.
   */
  private sinkGap(gap: number): number {
    const { slots, priorities, places, arrivals, count } = this;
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
  private rise(gap: number, slot: number, priority: number): void {
    const { slots, priorities, places, arrivals } = this;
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

  private growPlaces(): void {
    const capacity = this.count * 2;
    this.slots = copied(this.slots, new Int32Array(capacity));
    this.priorities = copied(this.priorities, new Float64Array(capacity));
  }

  private growSlots(needed: number): void {
    const capacity = Math.max(this.places.length * 2, needed);
    this.places = copied(this.places, new Int32Array(capacity).fill(ABSENT));
    this.arrivals = copied(this.arrivals, new Float64Array(capacity));
  }
}

function copied<A extends Int32Array | Float64Array>(from: A, to: A): A {
  to.set(from);
  return to;
}
