import { KeyIndex, Opaque, sameValueZero, type Undo } from '@coll/core/kit';
import type { Follower } from '../follower.js';
import { DuplicateKeyError } from '../duplicate-key-error.js';
import { type IndexKey, type IndexKeying, NO_ID } from './index-keying.js';
import { undoAll, undoNothing } from './undo.js';

/** What a `UniqueIndex` stores: the way from an id to its slot, and back. */
export class UniqueTable<I, T> extends Opaque implements Follower<T> {
  /** The id in each slot that is in use, or `NO_ID`. */
  private ids: unknown[] = [];
  private slots = new KeyIndex(this.ids);

  constructor(private readonly keying: IndexKeying<I, T>) {
    super();
  }

  /** The slot of the item with this index key, or -1. */
  slotOf(key: I): number {
    const id = this.keying.idOf(key);
    return this.slots.get(id);
  }

  prepareInsert(items: readonly T[]): (slots: readonly number[]) => Undo {
    const keys = this.readDistinct(items);
    for (const key of keys) this.checkFree(key);
    return (slots) => undoAll(slots.map((slot, i) => this.enter(slot, keys[i].id)));
  }

  prepareReplace(slot: number, item: T): () => Undo {
    const key = this.keying.read(item);
    if (sameValueZero(key.id, this.ids[slot])) return () => undoNothing;
    this.checkFree(key);
    return () => undoAll([this.leave(slot), this.enter(slot, key.id)]);
  }

  prepareRefresh(slots: readonly number[], items: readonly T[]): () => Undo {
    const keys = this.readDistinct(items);
    return () => {
      const undo = this.clear();
      slots.forEach((slot, i) => this.enter(slot, keys[i].id));
      return undo;
    };
  }

  remove(slots: readonly number[]): Undo {
    return undoAll(slots.map((slot) => this.leave(slot)));
  }

  clear(): Undo {
    const { ids, slots } = this;
    this.ids = [];
    this.slots = new KeyIndex(this.ids);
    return () => Object.assign(this, { ids, slots });
  }

  reordered(): Undo {
    return undoNothing;
  }

  renumbered(previous: readonly number[]): void {
    const { ids } = this;
    this.clear();
    previous.forEach((old, slot) => this.enter(slot, ids[old]));
  }

  private readDistinct(items: readonly T[]): IndexKey<I>[] {
    const seen = new Set<unknown>();
    return items.map((item) => {
      const read = this.keying.read(item);
      if (seen.has(read.id)) throw new DuplicateKeyError(read.key);
      if (read.id !== NO_ID) seen.add(read.id);
      return read;
    });
  }

  private checkFree({ key, id }: IndexKey<I>): void {
    if (this.slots.get(id) >= 0) throw new DuplicateKeyError(key);
  }

  private enter(slot: number, id: unknown): Undo {
    this.ids[slot] = id;
    if (id !== NO_ID) this.slots.add(id, slot);
    return () => this.leave(slot);
  }

  private leave(slot: number): Undo {
    const id = this.ids[slot];
    if (id !== NO_ID) this.slots.delete(id);
    this.ids[slot] = NO_ID;
    return () => this.enter(slot, id);
  }
}
