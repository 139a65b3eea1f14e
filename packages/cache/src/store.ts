import { checkInteger, type NumberBuffer, type WaitOptions } from '@coll/core/kit';
import { Drops } from './drops.js';
import { Lifetimes, readClock } from './lifetimes.js';
import { type Loader, Loads } from './loads.js';
import type { DropReason, MemoryCacheOptions } from './options.js';
import { AutoPolicy, LruPolicy, type Policy } from './policy.js';
import { reporter } from './reporter.js';
import { GHOSTS, MAX_ENTRIES, NONE, Table, TRIAL } from './table.js';

/** Up to here, sums of weights are exact. */
const MAX_WEIGHT = Number.MAX_SAFE_INTEGER;

/** What a deep copy of a cache is made from. A row is a key, value, weight, deadline and write time. */
export interface Contents<K, V> {
  readonly limit: number;
  readonly rows: [K, V, number, number, number][];
}

/**
 * A cache's state, and its operations on arguments that have been checked.
 *
 * `weigh`, `now` and `onDrop` may all use the cache, and so move any slot. An operation therefore runs
 * the first two before it looks at the table, and leaves `onDrop` to `finish`.
 */
export class Store<K, V> {
  hits = 0;
  misses = 0;
  limit: number;
  readonly table: Table<K, V>;
  readonly report: (error: unknown) => void;
  /** Hears the end of each edit. */
  onEdit: (() => void) | undefined = undefined;
  private readonly policy: Policy;
  // Each of these four exists only in a cache that uses it.
  private readonly drops: Drops<K, V> | undefined;
  private readonly writeTimes: NumberBuffer | undefined;
  private lifetimes: Lifetimes | undefined = undefined;
  private loads: Loads<K, V> | undefined = undefined;

  constructor(private readonly options: MemoryCacheOptions<K, V>) {
    const { limit, weigh, refreshAfter = Infinity, policy, onDrop, onError } = options;
    this.limit = limit;
    this.table = new Table(weigh !== undefined);
    this.report = reporter(onError);
    this.policy = new (policy === 'lru' ? LruPolicy : AutoPolicy)(this.table);
    this.drops = onDrop && new Drops(onDrop, this.report);
    this.writeTimes = refreshAfter < Infinity ? this.table.addColumn() : undefined;
  }

  /** The slot of a key's entry, or `NONE` if it has none that is still good. */
  find(key: K, now: number = this.time()): number {
    const slot = this.table.slotOf(key);
    if (slot === NONE || this.table.queueOf(slot) === GHOSTS) return NONE;
    return this.lifetimes?.hasExpired(slot, now) ? NONE : slot;
  }

  /** As `find`, and counts as a use. */
  use(key: K, now?: number): number {
    const slot = this.find(key, now);
    if (slot === NONE) {
      this.misses++;
    } else {
      this.hits++;
      this.policy.use(slot);
    }
    return slot;
  }

  valueAt(slot: number): V | undefined {
    return slot === NONE ? undefined : this.table.values.slots[slot];
  }

  load(key: K, loader: Loader<K, V>, ttl?: number, wait?: WaitOptions): V | Promise<V> {
    const { writeTimes } = this;
    const now = this.time(writeTimes !== undefined);
    const slot = this.use(key, now);
    const loads = (this.loads ??= new Loads(this));
    if (slot === NONE) return loads.join(key, loader, ttl, wait);
    const value = this.valueAt(slot) as V;
    if (writeTimes && writeTimes.slots[slot] + (this.options.refreshAfter as number) <= now) {
      loads.refresh(key, loader, ttl);
    }
    return value;
  }

  /** Begins an edit that stores a value. If it throws, it has changed nothing. */
  write(
    key: K,
    value: V,
    ttl: number = this.options.ttl ?? Infinity,
    isWanted?: () => boolean,
  ): void {
    const weight = this.weigh(value, key);
    const now = this.time(ttl < Infinity || this.writeTimes !== undefined);
    if (isWanted?.() === false) return;
    this.expire(now);
    this.loads?.disown(key);
    if (weight <= this.limit) this.put(key, value, weight, now + ttl, now);
    else this.turnAway(key, value);
  }

  delete(key: K): boolean {
    const now = this.time();
    this.expire(now);
    this.loads?.disown(key);
    const slot = this.find(key, now);
    if (slot !== NONE) this.remove(slot, 'deleted');
    this.finish();
    return slot !== NONE;
  }

  clear(): void {
    this.expire(this.time());
    this.loads?.disownAll();
    for (const slot of this.table.entrySlots()) this.remove(slot, 'deleted');
    this.finish();
  }

  setLimit(limit: number): void {
    this.expire(this.time());
    this.limit = limit;
    while (this.table.weight > limit) this.evict();
    this.finish();
  }

  /** The table, once its expired entries have gone. */
  counted(): Table<K, V> {
    this.expire(this.time());
    this.tidy();
    return this.table;
  }

  /** Ends an edit. It throws what `onDrop` does. */
  finish(): void {
    try {
      this.tidy();
    } finally {
      this.onEdit?.();
    }
  }

  /** The keys of the entries, expired or not. */
  keys(): K[] {
    const { table } = this;
    return table.entrySlots().map((slot) => table.keys.slots[slot] as K);
  }

  save(): Contents<K, V> {
    const now = this.time();
    const { table, lifetimes, writeTimes } = this;
    const good = table.entrySlots().filter((slot) => !lifetimes?.hasExpired(slot, now));
    return {
      limit: this.limit,
      rows: good.map((slot) => [
        table.keys.slots[slot] as K,
        table.values.slots[slot] as V,
        table.weights?.slots[slot] ?? 1,
        lifetimes?.deadlineOf(slot) ?? Infinity,
        writeTimes?.slots[slot] ?? 0,
      ]),
    };
  }

  restore({ limit, rows }: Contents<K, V>): void {
    this.limit = limit;
    for (const row of rows) this.put(...row);
  }

  /** The time. The clock is not read if no entry has ever had a lifetime, unless it `isNeeded`. */
  private time(isNeeded: boolean = false): number {
    return isNeeded || this.lifetimes !== undefined ? readClock(this.options.now) : 0;
  }

  private weigh(value: V, key: K): number {
    const { weigh } = this.options;
    if (weigh === undefined) return 1;
    const weight = weigh(value, key);
    checkInteger('store a value of weight', weight, 1, MAX_WEIGHT);
    return weight;
  }

  private put(key: K, value: V, weight: number, deadline: number, now: number): void {
    const { table } = this;
    let slot = table.slotOf(key);
    let queue = TRIAL;
    if (slot !== NONE) {
      if (table.queueOf(slot) !== GHOSTS) this.dropReplaced(slot, value);
      // In no queue, it cannot be evicted to make room for itself.
      queue = this.policy.reclaim(slot);
    }
    const room = Math.min(this.limit, MAX_WEIGHT) - weight;
    while (table.weight > room || table.size === MAX_ENTRIES) this.evict();
    this.policy.trim();
    if (slot === NONE) slot = table.add(key);
    table.values.slots[slot] = value;
    if (table.weights !== undefined) table.weights.slots[slot] = weight;
    if (this.writeTimes !== undefined) this.writeTimes.slots[slot] = now;
    if (deadline < Infinity) this.lifetimes ??= new Lifetimes();
    this.lifetimes?.setDeadline(slot, deadline);
    table.enqueue(slot, queue);
  }

  /** Drops a value that is heavier than the whole limit, and the one that it replaces. */
  private turnAway(key: K, value: V): void {
    const slot = this.find(key, -Infinity);
    if (slot !== NONE) {
      this.dropReplaced(slot, value);
      this.vacate(slot);
      this.table.free(slot);
    }
    this.drops?.add(value, key, 'evicted');
  }

  private expire(now: number): void {
    if (this.lifetimes === undefined) return;
    for (let slot; (slot = this.lifetimes.firstExpired(now)) !== NONE;) {
      this.remove(slot, 'expired');
    }
  }

  private evict(): void {
    const slot = this.policy.victim();
    this.drop(slot, 'evicted');
    this.vacate(slot);
    this.policy.bury(slot);
  }

  private remove(slot: number, reason: DropReason): void {
    this.drop(slot, reason);
    this.vacate(slot);
    this.table.free(slot);
  }

  private dropReplaced(slot: number, value: V): void {
    if (this.drops && !Object.is(this.valueAt(slot), value)) this.drop(slot, 'replaced');
  }

  private drop(slot: number, reason: DropReason): void {
    this.drops?.add(this.valueAt(slot) as V, this.table.keys.slots[slot] as K, reason);
  }

  /** Takes an entry out of its queue, and leaves its slot only the key. */
  private vacate(slot: number): void {
    this.table.dequeue(slot);
    this.table.values.slots[slot] = undefined;
    this.lifetimes?.setDeadline(slot, Infinity);
  }

  /** Lets go of all that the entries which left have freed. */
  private tidy(): void {
    this.policy.trim();
    if (this.table.isSparse) {
      const moved = this.table.compact();
      this.lifetimes?.renumber(moved);
    }
    this.drops?.announce();
  }
}
