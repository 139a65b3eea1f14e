import { KeyIndex, sameValueZero } from '@coll/core/kit';
import { DuplicateKeyError } from '../duplicate-key-error.js';
import { type Commit, Follower, type Undoing } from '../follow/follower.js';
import { Column } from '../store/column.js';
import { type IndexKeying, NO_ID } from './index-keying.js';
import type { UniqueIndex } from './unique-index.js';

/** What a `UniqueIndex` stores: the way from an id to its slot, and back. */
export class UniqueTable<I, T> extends Follower<T> {
  /** The id in each slot that is in use, or `NO_ID`. */
  ids = new Column<unknown>();
  private slots = new KeyIndex(this.ids);

  constructor(
    readonly keying: IndexKeying<I, T>,
    private readonly owner: UniqueIndex<I, T>,
  ) {
    super();
  }

  /** The slot of the item with this index key, or -1. */
  slotOf(key: I | null | undefined): number {
    const id = this.keying.idOf(key);
    return this.slots.get(id);
  }

  override clashes(item: T, slot: number): boolean {
    const owner = this.slotOf(this.keying.keyOf(item));
    return owner >= 0 && owner !== slot;
  }

  override refused(error: unknown): boolean {
    return error instanceof DuplicateKeyError && error.index === this.owner;
  }

  preparePut(item: T, slot: number): Commit<number> {
    const key = this.keying.keyOf(item);
    const id = this.keying.idOf(key);
    if (slot >= 0 && sameValueZero(id, this.ids.get(slot))) return changeNothing;
    if (this.slots.get(id) >= 0) throw new DuplicateKeyError(key, this.owner);
    return (undoing, own) => {
      if (slot < 0) this.ids.set(own, NO_ID);
      this.put(own, id, undoing);
    };
  }

  prepareInsert(items: readonly T[]): Commit<readonly number[]> {
    const { keys, ids } = this.readDistinct(items);
    const taken = ids.findIndex((id) => this.slots.get(id) >= 0);
    if (taken >= 0) throw new DuplicateKeyError(keys[taken], this.owner);
    return (undoing, slots) => {
      slots.forEach((slot, i) => this.enter(slot, ids[i]));
      undoing?.record(() => slots.forEach((slot) => this.remove(slot, undefined)));
    };
  }

  prepareRefresh(items: readonly T[], slots: readonly number[]): Commit {
    const { ids } = this.readDistinct(items);
    return (undoing) => {
      this.clear(undoing);
      slots.forEach((slot, i) => this.enter(slot, ids[i]));
    };
  }

  remove(slot: number, undoing: Undoing): void {
    this.put(slot, NO_ID, undoing);
  }

  /** Gives a slot in use an id that is free, or `NO_ID`, in the place of its own. */
  put(slot: number, id: unknown, undoing: Undoing): void {
    const former = this.ids.get(slot);
    undoing?.record(new FormerId(this, slot, former));
    if (former !== NO_ID) this.slots.delete(former);
    this.enter(slot, id);
  }

  clear(undoing: Undoing): void {
    const { ids, slots } = this;
    this.ids = new Column();
    this.slots = new KeyIndex(this.ids);
    undoing?.record(() => Object.assign(this, { ids, slots }));
  }

  renumbered(previous: readonly number[]): void {
    const { ids } = this;
    this.clear(undefined);
    this.ids.resize(previous.length);
    previous.forEach((old, slot) => this.enter(slot, ids.get(old)));
  }

  private readDistinct(items: readonly T[]): { keys: unknown[]; ids: unknown[] } {
    const seen = new Set<unknown>();
    const keys = new Array<unknown>(items.length);
    const ids = items.map((item, i) => {
      const id = this.keying.idOf((keys[i] = this.keying.keyOf(item)));
      if (seen.has(id)) throw new DuplicateKeyError(keys[i], this.owner);
      if (id !== NO_ID) seen.add(id);
      return id;
    });
    return { keys, ids };
  }

  private enter(slot: number, id: unknown): void {
    this.ids.set(slot, id);
    if (id !== NO_ID) this.slots.add(id, slot);
  }
}

class FormerId<I, T> {
  constructor(
    private readonly table: UniqueTable<I, T>,
    private readonly slot: number,
    private readonly id: unknown,
  ) {}

  undo(): void {
    this.table.put(this.slot, this.id, undefined);
  }
}

function changeNothing(): void {}
