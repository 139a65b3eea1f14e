import { doubling } from '@coll/core';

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

/**
 * Tells a lazy reader which slots have changed since it last looked. It knows no reader and no item:
 * a reader keeps only the time, and the log a list of slots, from the last one changed backwards.
 * A slot is in the list once, so the log is as large as the store however long nobody reads it.
 */
export class ChangeLog {
  /** Goes up with every change. */
  now = 0;
  /** When an item was last stored over itself, which says that it may have changed inside. */
  private changedInsideAt = 0;
  /** When the store last put items back by itself, in undoing a batch or in compacting. */
  private restoredAt = 0;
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

  /** Goes with the `note` of a slot whose item is the same object as before. */
  noteChangeInside(): void {
    this.changedInsideAt = ++this.now;
  }

  /** Follows the notes of an undoing or a compaction. */
  noteRestored(): void {
    this.restoredAt = this.now;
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
  mayDifferInside(slot: number, time: number): boolean {
    const isInDoubt = this.changedInsideAt > time;
    if (isInDoubt && time < this.start) return true;
    return this.hasChanged(slot, WRITTEN, isInDoubt ? time : Math.max(time, this.restoredAt));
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
