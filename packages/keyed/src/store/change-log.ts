import { doubling } from '@coll/core';
import { hide } from '@coll/core/kit';

// What has happened to a slot. Each includes those before it.

/** Its item may stand elsewhere among the others. */
export const MOVED = 0;
/** It may have another item, or the same one changed. */
export const WRITTEN = 1;
/** It has another key, or has been filled or freed. */
export const REKEYED = 2;

type Extent = typeof MOVED | typeof WRITTEN | typeof REKEYED;

const EXTENTS = 3;
const NONE = -1;
/** A WeakMap slows down as it grows, and crawls past 2^21 keys. */
const MAX_STORED = 262_144; // 2^18

/**
 * Tells a lazy reader which slots have changed since it last looked. It holds no reader and no item:
 * a reader keeps only the time, and the log a list of slots, from the last one changed backwards.
 * A slot is in the list once, so the log is as large as the store however long nobody reads it.
 */
export class ChangeLog {
  /** Goes up with every change. */
  now = 0;
  /**
   * When each object was last stored, which says that it may have changed inside. To undo or to compact
   * is not to store. Absent until a join reads the log, and hidden, since a deep copy would share it.
   */
  declare private storedAt: WeakMap<object, number> | undefined;
  private storedCount = 0;
  /** Up to this time `storedAt` is incomplete, so the item of any written slot may have changed inside. */
  private changedInsideAt = 0;
  /** The log knows nothing of what came before this time. */
  private start = 0;
  private newest = NONE;
  /** For each slot in the list, its older neighbour and then its newer one. */
  private links = new Int32Array(0);
  /** For each slot, the time of its last change of each extent, or 0. */
  private times = new Float64Array(0);

  note(slot: number, extent: Extent): void {
    const now = ++this.now;
    if (slot * 2 >= this.links.length) this.grow(slot + 1);
    if (slot !== this.newest) this.moveToFront(slot);
    for (let each = MOVED; each <= extent; each++) this.times[slot * EXTENTS + each] = now;
  }

  /** A reader that will ask `mayDifferInside` calls this whenever it has caught up. */
  trackItems(): void {
    if (!this.storedAt) hide(this, 'storedAt', new WeakMap());
  }

  /** Goes with the `note` of a slot for an item that the user has given. */
  noteStored(item: unknown): void {
    if (this.storedAt === undefined || Object(item) !== item) return;
    this.storedAt.set(item as object, ++this.now);
    if (++this.storedCount % MAX_STORED > 0) return;
    // Until a join reads again, so that one which has been dropped slows no edit for good.
    this.storedAt = undefined;
    this.noteChangeInside();
  }

  /** As `noteStored`, for the items of all the slots that have been written. */
  noteChangeInside(): void {
    this.changedInsideAt = ++this.now;
  }

  /** For when every slot has a new meaning. */
  forget(): void {
    this.start = ++this.now;
    this.newest = NONE;
    this.links = new Int32Array(0);
    this.times = new Float64Array(0);
  }

  /** The slots that have changed after `time`, each once, or `undefined` if that is not known. */
  since(time: number): number[] | undefined {
    if (time < this.start) return undefined;
    const slots: number[] = [];
    for (let slot = this.newest; slot !== NONE && this.hasChanged(slot, MOVED, time);) {
      slots.push(slot);
      slot = this.links[slot * 2];
    }
    return slots;
  }

  /** For one of the slots that `since` gave. */
  hasChanged(slot: number, extent: Extent, time: number): boolean {
    return this.times[slot * EXTENTS + extent] > time;
  }

  /** Whether a slot's item, which is the object that it was at `time`, may now hold something else. */
  mayDifferInside(slot: number, item: unknown, time: number): boolean {
    if (this.changedInsideAt <= time) return (this.storedAt?.get(item as object) ?? 0) > time;
    return time < this.start || this.hasChanged(slot, WRITTEN, time);
  }

  private moveToFront(slot: number): void {
    const { links, newest } = this;
    if (this.hasChanged(slot, MOVED, 0)) {
      const older = links[slot * 2];
      const newer = links[slot * 2 + 1];
      links[newer * 2] = older;
      if (older !== NONE) links[older * 2 + 1] = newer;
    }
    links[slot * 2] = newest;
    if (newest !== NONE) links[newest * 2 + 1] = slot;
    this.newest = slot;
  }

  private grow(needed: number): void {
    const { links, times } = this;
    const capacity = Math.max(doubling(links.length / 2, needed), needed);
    (this.links = new Int32Array(capacity * 2)).set(links);
    (this.times = new Float64Array(capacity * EXTENTS)).set(times);
  }
}
