import type { GrowthBuffer } from '@coll/core';
import { reporter } from '@coll/core/kit';
import { Drops } from './drops.js';
import { Lifetimes } from './lifetimes.js';
import type { DropReason, Settings } from './options.js';
import { Policy } from './policy.js';
import { Table } from './table.js';

/** With their ghosts, twice as many would be more than a Map can churn. */
const MAX_ENTRIES = 4_194_304; // 2^22
/** Up to here, sums of weights are exact. */
export const MAX_WEIGHT = Number.MAX_SAFE_INTEGER;
/** How many expired entries an edit drops, unless it needs their room or there is an `onDrop`. */
const EXPIRED_PER_EDIT = 64;

export type Row<K, V> = [key: K, value: V, weight: number, deadline: number, writeTime: number];

/**
 * A cache's entries. It is given every weight and time, so none of the user's code runs in here
 * until `cleanUp` calls `onDrop`. A slot holds until then.
 */
export class Entries<K, V> {
  limit: number;
  readonly report: (error: unknown) => void;
  readonly policy: Policy;
  protected isChanged = false;
  /** Whether `expire` last stopped before it had dropped all. */
  protected hasBacklog = false;
  protected readonly table = new Table<K, V>();
  private readonly maxEntries: number;
  // Each of these five exists only in a cache that uses it.
  protected readonly drops: Drops<K, V> | undefined;
  private readonly weights: GrowthBuffer<number> | undefined;
  readonly writeTimes: GrowthBuffer<number> | undefined;
  /** The time before which an entry is not refreshed. */
  protected readonly retryTimes: GrowthBuffer<number> | undefined;
  protected lifetimes: Lifetimes | undefined = undefined;

  constructor(options: Settings<K, V>) {
    const { maxEntries = Infinity, refreshAfter = Infinity, onDrop } = options;
    this.limit = options.limit;
    this.maxEntries = Math.min(maxEntries, MAX_ENTRIES);
    this.report = reporter(options.onError);
    this.weights = options.weigh && this.table.addColumn();
    this.policy = new Policy(this.table, this.weights, options.policy === 'lru');
    this.drops = onDrop && new Drops(onDrop, this.report);
    this.writeTimes = refreshAfter < Infinity ? this.table.addColumn() : undefined;
    this.retryTimes = this.writeTimes && options.retryAfter ? this.table.addColumn() : undefined;
  }

  /** The slot of a key's entry, if it has one that is still good. */
  find(key: K, now: number): number | undefined {
    const slot = this.table.slotOf(key);
    if (slot === undefined || !this.policy.holds(slot)) return undefined;
    return this.lifetimes?.hasExpired(slot, now) ? undefined : slot;
  }

  valueAt(slot: number): V {
    return this.table.values.slots[slot] as V;
  }

  deadlineAt(slot: number): number {
    return this.lifetimes?.deadlineOf(slot) ?? Infinity;
  }

  /** The keys of the entries, expired or not. */
  keys(): K[] {
    const keys = this.table.keys.slots;
    return this.policy.entries().map((slot) => keys[slot] as K);
  }

  /** The entries in these slots that have not expired. */
  rows(slots: number[], now: number): Row<K, V>[] {
    return slots
      .filter((slot) => this.deadlineAt(slot) > now)
      .map((slot) => [
        this.table.keys.slots[slot] as K,
        this.valueAt(slot),
        this.policy.weightOf(slot),
        this.deadlineAt(slot),
        this.writeTimes?.slots[slot] ?? 0,
      ]);
  }

  addRows(rows: Row<K, V>[]): void {
    for (const [key, value, weight, deadline, writeTime] of rows) {
      this.setTimes(this.put(key, value, weight), deadline, writeTime);
    }
  }

  /** Whether `count` more entries, of this total weight, fit with no eviction. */
  hasRoom(weight: number, count: number): boolean {
    const { policy } = this;
    const room = Math.min(this.limit, MAX_WEIGHT) - weight;
    return policy.weight <= room && policy.size + count <= this.maxEntries;
  }

  /**
   * Drops the entries that have expired. An edit passes the `weight` that it is about to add, and then
   * only a few go, or as many as make room for that.
   */
  expire(now: number, weight?: number): void {
    let left = weight === undefined || this.drops ? Infinity : EXPIRED_PER_EDIT;
    let slot;
    while ((slot = this.lifetimes?.firstExpired(now)) !== undefined) {
      if (left-- <= 0 && this.hasRoom(weight as number, 1)) break;
      this.remove(slot, 'expired');
    }
    this.hasBacklog = slot !== undefined;
  }

  /** Stores a value that is within the limit, and returns its slot. */
  protected put(key: K, value: V, weight: number): number {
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
    while (!this.hasRoom(weight, 1)) this.evict();
  }

  protected setTimes(slot: number, deadline: number, writeTime: number): void {
    if (this.writeTimes !== undefined) this.writeTimes.slots[slot] = writeTime;
    if (this.retryTimes !== undefined) this.retryTimes.slots[slot] = -Infinity;
    if (deadline < Infinity) this.lifetimes ??= new Lifetimes();
    this.lifetimes?.setDeadline(slot, deadline);
  }

  protected evict(): void {
    const slot = this.policy.victim();
    this.drop(slot, 'evicted');
    this.clearValue(slot);
    this.policy.evict(slot);
  }

  protected remove(slot: number, reason?: DropReason): void {
    if (reason !== undefined) this.drop(slot, reason);
    this.clearValue(slot);
    this.policy.remove(slot);
  }

  protected dropReplaced(slot: number, value: V): void {
    if (Object.is(this.valueAt(slot), value)) return;
    this.drop(slot, 'replaced');
    this.isChanged = true;
  }

  private drop(slot: number, reason: DropReason): void {
    this.drops?.add(this.valueAt(slot), this.table.keys.slots[slot] as K, reason);
  }

  /** Leaves a slot only its key. */
  private clearValue(slot: number): void {
    this.table.values.slots[slot] = undefined;
    this.lifetimes?.setDeadline(slot, Infinity);
    this.isChanged = true;
  }

  /** Lets go of all that the entries which left have freed. */
  protected cleanUp(): void {
    this.policy.trim();
    // Moving entries that are about to go would be a pause for nothing.
    if (this.table.isSparse && !this.hasBacklog) {
      const moved = this.table.compact();
      this.lifetimes?.renumber(moved);
    }
    this.drops?.announce();
  }
}
