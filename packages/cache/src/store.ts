import type { GrowthBuffer } from '@coll/core';
import { checkInteger, reporter, type WaitOptions } from '@coll/core/kit';
import { Drops } from './drops.js';
import { Lifetimes, readClock } from './lifetimes.js';
import { type Loader, Loads } from './loads.js';
import type { DropReason, MemoryCacheOptions } from './options.js';
import { Policy } from './policy.js';
import { Table } from './table.js';

/** With their ghosts, twice as many would be more than a Map can churn. */
const MAX_ENTRIES = 4_194_304; // 2^22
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
  readonly report: (error: unknown) => void;
  /** Hears the end of each edit that changed something. */
  private onEdit: (() => void) | undefined = undefined;
  private isChanged = false;
  /** Whether the options ask for nothing but a limit on the count. */
  private readonly isPlain: boolean;
  private readonly table = new Table<K, V>();
  private readonly policy: Policy;
  // Each of these five exists only in a cache that uses it.
  private readonly drops: Drops<K, V> | undefined;
  private readonly weights: GrowthBuffer<number> | undefined;
  private readonly writeTimes: GrowthBuffer<number> | undefined;
  private lifetimes: Lifetimes | undefined = undefined;
  private loads: Loads<K, V> | undefined = undefined;

  constructor(private readonly options: MemoryCacheOptions<K, V>) {
    const { limit, weigh, ttl, refreshAfter = Infinity, policy, onDrop, onError } = options;
    this.limit = limit;
    this.isPlain = !weigh && !onDrop && ttl === undefined && refreshAfter === Infinity;
    this.report = reporter(onError);
    this.weights = weigh && this.table.addColumn();
    this.policy = new Policy(this.table, this.weights, policy === 'lru');
    this.drops = onDrop && new Drops(onDrop, this.report);
    this.writeTimes = refreshAfter < Infinity ? this.table.addColumn() : undefined;
  }

  get(key: K): V | undefined {
    const slot = this.use(key, this.time());
    return slot === undefined ? undefined : this.valueAt(slot);
  }

  /** The slot of a key's entry, if it has one that is still good. It holds until the user's code runs. */
  find(key: K, now: number = this.time()): number | undefined {
    const slot = this.table.slotOf(key);
    if (slot === undefined || !this.policy.holds(slot)) return undefined;
    return this.lifetimes?.hasExpired(slot, now) ? undefined : slot;
  }

  valueAt(slot: number): V {
    return this.table.values.slots[slot] as V;
  }

  load(key: K, loader: Loader<K, V>, ttl?: number, wait?: WaitOptions): V | Promise<V> {
    const { writeTimes } = this;
    const now = writeTimes === undefined ? this.time() : readClock(this.options.now);
    const slot = this.use(key, now);
    const loads = (this.loads ??= new Loads(this));
    if (slot === undefined) return loads.join(key, loader, ttl, wait);
    const value = this.valueAt(slot);
    if (writeTimes && writeTimes.slots[slot] + (this.options.refreshAfter as number) <= now) {
      loads.refresh(key, loader, ttl);
    }
    return value;
  }

  set(key: K, value: V, ttl: number | undefined): void {
    // With nothing to weigh, time or tell, skipping the rest makes a miss about a tenth faster.
    if (this.isPlain && ttl === undefined && !this.lifetimes && !this.onEdit) {
      this.loads?.disown(key);
      this.put(key, value, 1);
    } else {
      this.write(key, value, ttl);
      this.finish();
    }
  }

  /** Begins an edit that stores a value. If it throws, it has changed nothing. */
  write(
    key: K,
    value: V,
    ttl: number = this.options.ttl ?? Infinity,
    isWanted?: () => boolean,
  ): void {
    const weight = this.weigh(value, key);
    const isTimed = ttl < Infinity || this.lifetimes !== undefined || this.writeTimes !== undefined;
    const now = isTimed ? readClock(this.options.now) : 0;
    if (isWanted?.() === false) return;
    this.expire(now);
    this.loads?.disown(key);
    if (weight > this.limit) return this.turnAway(key, value, now);
    const slot = this.put(key, value, weight);
    if (isTimed) this.stamp(slot, now + ttl, now);
  }

  delete(key: K): boolean {
    const now = this.time();
    this.expire(now);
    this.loads?.disown(key);
    const slot = this.find(key, now);
    if (slot !== undefined) this.remove(slot, 'deleted');
    this.finish();
    return slot !== undefined;
  }

  clear(): void {
    this.expire(this.time());
    this.loads?.disownAll();
    for (const slot of this.policy.entries()) this.remove(slot, 'deleted');
    this.finish();
  }

  setLimit(limit: number): void {
    this.expire(this.time());
    if (limit !== this.limit) this.isChanged = true;
    this.limit = limit;
    while (this.policy.weight > limit) this.evict();
    this.finish();
  }

  /** The totals, once the expired entries have gone. */
  counted(): { readonly size: number; readonly weight: number } {
    this.expire(this.time());
    this.tidy();
    return this.policy;
  }

  /** From now on, tells the first listener that it was given of each edit. */
  follow(onEdit: () => void): void {
    if (this.onEdit !== undefined) return;
    this.onEdit = onEdit;
    this.isChanged = false;
  }

  /** Ends an edit. It throws what `onDrop` does. */
  finish(): void {
    try {
      this.tidy();
    } finally {
      const { isChanged } = this;
      this.isChanged = false;
      if (isChanged) this.onEdit?.();
    }
  }

  /** The keys of the entries, expired or not. */
  keys(): K[] {
    const keys = this.table.keys.slots;
    return this.policy.entries().map((slot) => keys[slot] as K);
  }

  save(): Contents<K, V> {
    const now = this.time();
    const { table, policy, lifetimes, writeTimes } = this;
    const good = policy.entries().filter((slot) => !lifetimes?.hasExpired(slot, now));
    return {
      limit: this.limit,
      rows: good.map((slot) => [
        table.keys.slots[slot] as K,
        this.valueAt(slot),
        policy.weightOf(slot),
        lifetimes?.deadlineOf(slot) ?? Infinity,
        writeTimes?.slots[slot] ?? 0,
      ]),
    };
  }

  restore({ limit, rows }: Contents<K, V>): void {
    this.limit = limit;
    for (const [key, value, weight, deadline, writeTime] of rows) {
      this.stamp(this.put(key, value, weight), deadline, writeTime);
    }
  }

  /** The time for judging deadlines. Until an entry has had one, the clock is not read. */
  private time(): number {
    return this.lifetimes === undefined ? 0 : readClock(this.options.now);
  }

  /** As `find`, and counts as a use. */
  private use(key: K, now: number): number | undefined {
    const slot = this.table.slotOf(key);
    if (slot === undefined) {
      this.policy.useAbsent(key);
    } else if (!this.lifetimes?.hasExpired(slot, now) && this.policy.use(slot)) {
      this.hits++;
      return slot;
    }
    this.misses++;
    return undefined;
  }

  private weigh(value: V, key: K): number {
    const { weigh } = this.options;
    if (weigh === undefined) return 1;
    const weight = weigh(value, key);
    checkInteger('store a value of weight', weight, 1, MAX_WEIGHT);
    return weight;
  }

  /** Stores a value that is within the limit, and returns its slot. */
  private put(key: K, value: V, weight: number): number {
    const { table } = this;
    let slot = table.slotAgain(key);
    if (slot === undefined) {
      this.makeRoom(weight);
      slot = this.policy.admit(key, weight);
      this.isChanged = true;
    } else {
      this.rewrite(slot, value, weight);
    }
    table.values.slots[slot] = value;
    if (this.weights !== undefined) this.weights.slots[slot] = weight;
    return slot;
  }

  /** Readies the slot of an entry or a ghost for a new value. */
  private rewrite(slot: number, value: V, weight: number): void {
    const { policy } = this;
    if (policy.use(slot)) {
      this.dropReplaced(slot, value);
      if (weight === policy.weightOf(slot)) return;
    }
    policy.reclaim(slot);
    this.makeRoom(weight);
    policy.enter(slot, weight);
    this.isChanged = true;
  }

  private makeRoom(weight: number): void {
    const { policy } = this;
    const room = Math.min(this.limit, MAX_WEIGHT) - weight;
    while (policy.weight > room || policy.size === MAX_ENTRIES) this.evict();
  }

  private stamp(slot: number, deadline: number, writeTime: number): void {
    if (this.writeTimes !== undefined) this.writeTimes.slots[slot] = writeTime;
    if (deadline < Infinity) this.lifetimes ??= new Lifetimes();
    this.lifetimes?.setDeadline(slot, deadline);
  }

  /** Drops a value that is heavier than the whole limit, and the one that it replaces. */
  private turnAway(key: K, value: V, now: number): void {
    const slot = this.find(key, now);
    if (slot !== undefined) {
      this.dropReplaced(slot, value);
      this.remove(slot);
    }
    this.drops?.add(value, key, 'evicted');
  }

  private expire(now: number): void {
    if (this.lifetimes === undefined) return;
    for (let slot; (slot = this.lifetimes.firstExpired(now)) !== undefined;) {
      this.remove(slot, 'expired');
    }
  }

  private evict(): void {
    const slot = this.policy.victim();
    this.drop(slot, 'evicted');
    this.vacate(slot);
    this.policy.bury(slot);
  }

  private remove(slot: number, reason?: DropReason): void {
    if (reason !== undefined) this.drop(slot, reason);
    this.vacate(slot);
    this.policy.remove(slot);
  }

  private dropReplaced(slot: number, value: V): void {
    if (Object.is(this.valueAt(slot), value)) return;
    this.drop(slot, 'replaced');
    this.isChanged = true;
  }

  private drop(slot: number, reason: DropReason): void {
    this.drops?.add(this.valueAt(slot), this.table.keys.slots[slot] as K, reason);
  }

  /** Leaves a slot only its key. */
  private vacate(slot: number): void {
    this.table.values.slots[slot] = undefined;
    this.lifetimes?.setDeadline(slot, Infinity);
    this.isChanged = true;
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
