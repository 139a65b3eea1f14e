import type { GrowthBuffer } from '@coll/core';
import type { Table } from './table.js';
import { TrialShare } from './trial-share.js';

// The table's queues. A ghost is a key that has been evicted, and is still remembered.
const TRIAL = 0;
const MAIN = 1;
const GHOSTS = 2;

// The bits of a slot's mark.
/** `TRIAL` or `MAIN`: the queue of an entry, or the one that a ghost left. */
const QUEUE = 0b1;
const IS_GHOST = 0b10;
/** The key is no object. That is noted at the start, as a later look would miss the CPU's cache. */
const IS_PRIMITIVE = 0b100;
/** The top bits count an entry's uses, up to three. A ghost has one once it has been asked for. */
const ONE_USE = 0b1000;
const USES = 0b11000;

/**
 * Orders the entries for eviction: S3-FIFO (Yang and others, 2023), with a `TrialShare` that adapts.
 *
 * A new key is on trial, and is evicted at the end of it unless it was used meanwhile. If it was, it
 * joins the main queue, where each use pays for one more round. So a read only raises a count. A ghost
 * that returns skips the trial. There are as many ghosts as entries, so any key that LRU would hit is
 * known, and a new loop over keys that would all fit gets in.
 *
 * LRU is the case in which a use starts the trial again, in place of being counted, and no key leaves
 * a ghost. Every entry then stays in the one queue.
 */
export class Policy {
  /** How many entries are queued, and their total weight. */
  size = 0;
  weight = 0;
  private trialWeight = 0;
  private readonly trialShare = new TrialShare();
  private ghosts = 0;
  /** In place of a ghost, which would keep an object alive. */
  private weakGhosts: WeakGhosts | undefined = undefined;

  /** @param weights Absent if each entry weighs 1. A slot gets a new weight only as it enters. */
  constructor(
    private readonly table: Table<unknown, unknown>,
    private readonly weights: GrowthBuffer<number> | undefined,
    private readonly isLru: boolean,
  ) {}

  /** Whether a slot has an entry, and not a ghost. */
  holds(slot: number): boolean {
    return (this.table.marks[slot] & IS_GHOST) === 0;
  }

  /** The slots of the entries. With LRU they are in the order of eviction. */
  entries(): number[] {
    return this.table.list(TRIAL, MAIN);
  }

  /** The same, by their uses, then their queue, and then from the newest. */
  entriesByWorth(): number[] {
    const { marks } = this.table;
    const worthOf = (slot: number): number => marks[slot] & (USES | QUEUE);
    return this.entries()
      .reverse()
      .sort((a, b) => worthOf(b) - worthOf(a));
  }

  /** Counts a use, and returns whether the slot has an entry. */
  use(slot: number): boolean {
    const { marks } = this.table;
    const mark = marks[slot];
    if (mark & IS_GHOST) marks[slot] = this.noteMiss(mark);
    else if (this.isLru) this.table.move(slot, TRIAL);
    else if (mark < USES) marks[slot] = mark + ONE_USE;
    return (mark & IS_GHOST) === 0;
  }

  /** Counts a use of a key that has no slot, and returns whether it has a ghost all the same. */
  useAbsent(key: unknown): boolean {
    const { weakGhosts } = this;
    const mark = weakGhosts?.get(key as object);
    if (mark !== undefined) weakGhosts?.set(key as object, this.noteMiss(mark));
    return mark !== undefined;
  }

  /** Enters a new key, and returns its slot: that of the oldest ghost, if one must go. */
  admit(key: unknown, weight: number): number {
    const { table } = this;
    let slot;
    if (this.ghosts > this.size + 1) {
      slot = table.oldest(GHOSTS);
      this.ghosts--;
      table.reassign(slot, key);
    } else {
      slot = table.add(key);
    }
    if (isObject(key)) table.marks[slot] = this.useAbsent(key) ? MAIN : TRIAL;
    else table.marks[slot] = IS_PRIMITIVE | TRIAL;
    this.enter(slot, weight);
    return slot;
  }

  /** Takes out the entry or ghost of a key that is being written. No eviction can then touch it. */
  reclaim(slot: number): void {
    const { table } = this;
    if (this.holds(slot)) {
      this.uncount(slot);
    } else {
      this.ghosts--;
      table.marks[slot] = IS_PRIMITIVE | MAIN;
    }
    table.detach(slot);
  }

  /** Puts a slot that is new, or was reclaimed, at the end of its queue. */
  enter(slot: number, weight: number): void {
    const queue = this.table.marks[slot] & QUEUE;
    this.table.move(slot, queue);
    this.size++;
    this.weight += weight;
    if (queue === TRIAL) this.trialWeight += weight;
  }

  /** The entry that should go next. There must be one. */
  victim(): number {
    const { table } = this;
    for (;;) {
      const queue = this.trialWeight >= this.weight * this.trialShare.value ? TRIAL : MAIN;
      const slot = table.oldest(queue);
      if (table.marks[slot] < ONE_USE) return slot;
      this.requeue(slot);
    }
  }

  /** Makes a ghost of a victim that has lost its value, or else frees its slot. */
  evict(slot: number): void {
    const { table } = this;
    const mark = table.marks[slot];
    this.uncount(slot);
    if (this.isLru) return table.free(slot, false);
    this.trialShare.noteEviction((mark & QUEUE) === MAIN, this.size);
    if ((mark & IS_PRIMITIVE) === 0) return this.evictObject(slot);
    table.marks[slot] = mark | IS_GHOST;
    table.move(slot, GHOSTS);
    this.ghosts++;
  }

  /** Frees the slot of an entry that has lost its value. */
  remove(slot: number): void {
    this.uncount(slot);
    this.table.free(slot, true);
  }

  /** Forgets the oldest ghosts, until they are no more than the entries. */
  trim(): void {
    for (; this.ghosts > this.size; this.ghosts--)
      this.table.free(this.table.oldest(GHOSTS), false);
  }

  weightOf(slot: number): number {
    return this.weights === undefined ? 1 : this.weights.slots[slot];
  }

  private evictObject(slot: number): void {
    const { table } = this;
    this.weakGhosts ??= new WeakGhosts();
    this.weakGhosts.add(table.keys.slots[slot] as object, table.marks[slot], this.size);
    // Two heavy entries may take turns to evict each other.
    table.free(slot, this.weights !== undefined);
  }

  /** Gives the new mark of a ghost that is asked for. A miss and the `set` after it count as one. */
  private noteMiss(mark: number): number {
    if (mark < ONE_USE) this.trialShare.noteReturn((mark & QUEUE) === MAIN, this.size);
    return mark | ONE_USE;
  }

  /** Gives an entry that has been used a round of the main queue. */
  private requeue(slot: number): void {
    const { marks } = this.table;
    const mark = marks[slot];
    const weight = this.weightOf(slot);
    // To be in the main queue is to have been used before.
    if ((mark & QUEUE) === MAIN || mark >= 2 * ONE_USE) {
      this.trialShare.notePopular(weight / this.weight);
    }
    if ((mark & QUEUE) === MAIN) {
      marks[slot] = mark - ONE_USE;
    } else {
      // Uses on trial are often one burst, so only a full count earns a round in advance.
      marks[slot] = (mark & IS_PRIMITIVE) | MAIN | (mark < USES ? 0 : ONE_USE);
      this.trialWeight -= weight;
    }
    this.table.move(slot, MAIN);
  }

  private uncount(slot: number): void {
    const weight = this.weightOf(slot);
    this.size--;
    this.weight -= weight;
    if ((this.table.marks[slot] & QUEUE) === TRIAL) this.trialWeight -= weight;
  }
}

/**
 * The marks of the objects that were lately evicted as keys. It keeps none of them alive. Without it,
 * a new loop over such keys would look like one endless pass, and never get in.
 */
class WeakGhosts {
  // A weak map cannot tell its oldest key, so a whole generation is forgotten at once.
  private newer = new WeakMap<object, number>();
  private older = new WeakMap<object, number>();
  private added = 0;

  /** @param generation For how many more additions it should be known, at least. */
  add(key: object, mark: number, generation: number): void {
    if (++this.added > generation) {
      this.older = this.newer;
      this.newer = new WeakMap();
      this.added = 1;
    }
    this.newer.set(key, mark);
  }

  get(key: object): number | undefined {
    return this.newer.get(key) ?? this.older.get(key);
  }

  /** Changes the mark of a key that is known, and leaves its age alone. */
  set(key: object, mark: number): void {
    (this.newer.has(key) ? this.newer : this.older).set(key, mark);
  }
}

function isObject(key: unknown): key is object {
  return typeof key === 'object' ? key !== null : typeof key === 'function';
}
