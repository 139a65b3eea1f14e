import { checkInteger, type WaitArgument } from '@coll/core/kit';
import { Entries, MAX_WEIGHT } from './entries.js';
import { lifetimeOf, readClock } from './lifetimes.js';
import { type Loader, Loads } from './loads.js';
import type { Settings, Ttl } from './options.js';

/**
 * A cache's operations, on arguments that have been checked.
 *
 * Every callback may use the cache, and so move any slot. An operation therefore runs the callbacks
 * before it looks at the table, and leaves `onDrop` to `finish`.
 */
export class Engine<K, V> extends Entries<K, V> {
  hits = 0;
  misses = 0;
  loads: Loads<K, V> | undefined = undefined;
  /** Is called at the end of each edit that changed something. */
  private onEdit: (() => void) | undefined = undefined;
  /** Whether the options ask for nothing but a limit on the count. */
  private readonly isPlain: boolean;

  constructor(private readonly options: Settings<K, V>) {
    super(options);
    this.isPlain = !options.weigh && !this.drops && options.ttl === undefined && !this.writeTimes;
  }

  /** Whether every write needs the time. */
  get isTimed(): boolean {
    return this.lifetimes !== undefined || this.writeTimes !== undefined;
  }

  now(): number {
    return readClock(this.options.now);
  }

  /** The time for judging deadlines. Until an entry has had one, the clock is not read. */
  time(): number {
    return this.lifetimes === undefined ? 0 : this.now();
  }

  get(key: K): V | undefined {
    const slot = this.use(key, this.time());
    return slot === undefined ? undefined : this.valueAt(slot);
  }

  ttlOf(key: K): number | undefined {
    const now = this.time();
    const slot = this.find(key, now);
    return slot === undefined ? undefined : this.deadlineAt(slot) - now;
  }

  /** @param isRetry Whether this call has been counted already. */
  load(
    key: K,
    loader: Loader<K, V>,
    ttl?: Ttl<K, V>,
    wait?: WaitArgument,
    isRetry?: boolean,
  ): V | Promise<V> {
    const { writeTimes, retryTimes } = this;
    const { loadTimeout, refreshAfter } = this.options;
    const hasDeadline = loadTimeout !== undefined;
    const now = writeTimes || hasDeadline ? this.now() : this.time();
    const loads = (this.loads ??= new Loads(this, loadTimeout));
    if (hasDeadline) loads.checkDeadline(key, now);
    const slot = isRetry ? this.find(key, now) : this.use(key, now);
    if (slot === undefined) return loads.join(key, loader, ttl, now, wait);
    const value = this.valueAt(slot);
    const isOld = writeTimes && writeTimes.slots[slot] + (refreshAfter as number) <= now;
    if (isOld && (retryTimes?.slots[slot] ?? now) <= now) loads.refresh(key, loader, ttl, now);
    return value;
  }

  delayRefresh(key: K, deadline: number): void {
    if (this.retryTimes === undefined) return;
    try {
      const failedAt = Math.min(this.now(), deadline);
      const slot = this.find(key, failedAt);
      if (slot === undefined) return;
      this.retryTimes.slots[slot] = failedAt + (this.options.retryAfter as number);
    } catch (error) {
      this.report(error);
    }
  }

  set(key: K, value: V, ttl: Ttl<K, V> | undefined): void {
    // The short path is for a cache with nothing to weigh, time or tell.
    if (this.isPlain && ttl === undefined && !this.lifetimes && !this.onEdit) {
      this.loads?.invalidate(key);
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
    ttl: Ttl<K, V> = this.options.ttl ?? Infinity,
    isWanted?: () => boolean,
  ): void {
    const weight = this.weigh(value, key);
    const lifetime = lifetimeOf(ttl, value, key);
    const isTimed = lifetime < Infinity || this.isTimed;
    const now = isTimed ? this.now() : 0;
    if (isWanted?.() === false) return;
    const isKept = lifetime > 0 && weight <= this.limit;
    this.prepare(key, now, isKept ? weight : 0);
    if (isKept) {
      const slot = this.put(key, value, weight);
      if (isTimed) this.setTimes(slot, now + lifetime, now);
      return;
    }
    const slot = this.find(key, now);
    if (slot !== undefined) {
      this.dropReplaced(slot, value);
      this.remove(slot);
    }
    this.drops?.add(value, key, lifetime > 0 ? 'evicted' : 'expired');
  }

  delete(key: K): boolean {
    const now = this.time();
    this.prepare(key, now, 0);
    const slot = this.find(key, now);
    if (slot !== undefined) this.remove(slot, 'deleted');
    this.finish();
    return slot !== undefined;
  }

  deleteWhere(test: (value: V, key: K) => boolean): number {
    const now = this.time();
    // The test may use the cache, so each key is looked up anew, and a value that is new stays.
    const passed: [K, V][] = [];
    for (const key of this.keys()) {
      const slot = this.find(key, now);
      if (slot === undefined) continue;
      const value = this.valueAt(slot);
      if (test(value, key)) passed.push([key, value]);
    }
    this.expire(now, 0);
    this.loads?.invalidateWhere(test);
    let count = 0;
    for (const [key, value] of passed) {
      const slot = this.find(key, now);
      if (slot === undefined || !Object.is(this.valueAt(slot), value)) continue;
      this.remove(slot, 'deleted');
      count++;
    }
    this.finish();
    return count;
  }

  clear(): void {
    this.expire(this.time());
    this.loads?.invalidateAll();
    for (const slot of this.policy.entries()) this.remove(slot, 'deleted');
    this.finish();
  }

  setLimit(limit: number): void {
    const now = this.time();
    if (limit !== this.limit) this.isChanged = true;
    this.limit = limit;
    this.expire(now, 0);
    while (this.policy.weight > limit) this.evict();
    this.finish();
  }

  /** The totals, once the expired entries have gone. */
  counted(): { readonly size: number; readonly weight: number } {
    this.expire(this.time());
    this.cleanUp();
    return this.policy;
  }

  /** From now on, tells the first listener that it was given of each edit. */
  watch(onEdit: () => void): void {
    if (this.onEdit !== undefined) return;
    this.onEdit = onEdit;
    this.isChanged = false;
  }

  /** Ends an edit. It throws what `onDrop` does. */
  finish(): void {
    try {
      this.cleanUp();
    } finally {
      const { isChanged } = this;
      this.isChanged = false;
      if (isChanged) this.onEdit?.();
    }
  }

  weigh(value: V, key: K): number {
    const { weigh } = this.options;
    if (weigh === undefined) return 1;
    const weight = weigh(value, key);
    checkInteger('store a value of weight', weight, 0, MAX_WEIGHT);
    return weight || 1;
  }

  /** Readies a key to be written or deleted. It then has no load, and no entry that has expired. */
  private prepare(key: K, now: number, weight: number): void {
    this.loads?.invalidate(key);
    this.expire(now, weight);
    if (!this.hasBacklog) return;
    const slot = this.table.slotOf(key);
    if (slot !== undefined && this.deadlineAt(slot) <= now) this.remove(slot);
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
}
