import { KeyIndex, sameValueZero } from '@coll/core/kit';
import { DuplicateKeyError } from '../duplicate-key-error.js';
import { type Commit, Follower, type Renumbering, type Undoing } from '../follow/follower.js';
import { Column } from '../store/column.js';
import { type IndexKeying, NO_ID } from './index-keying.js';
import type { UniqueIndex } from './unique-index.js';

/** What a `UniqueIndex` stores: the way from an id to its slot, and back. */
export class UniqueTable<I, T> extends Follower<T> {
  /** The id in each slot. One that has no id, or no item, has `NO_ID` or was never set. */
  private ids = new Column<unknown>();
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

  idIn(slot: number): unknown {
    const id = this.ids.get(slot);
    // `normalize` may give `undefined`, which is also what a slot that was never set has.
    return id === undefined && this.slots.get(id) !== slot ? NO_ID : id;
  }

  override clashes(item: T, slot: number): boolean {
    const owner = this.slotOf(this.keying.keyOf(item));
    return owner >= 0 && owner !== slot;
  }

  override refused(error: unknown): boolean {
    return error instanceof DuplicateKeyError && error.index === this.owner;
  }

  /** The plan is the item's id. */
  planPut(item: T, slot: number): unknown {
    const key = this.keying.keyOf(item);
    const id = this.keying.idOf(key);
    const isKept = slot >= 0 && sameValueZero(id, this.idIn(slot));
    if (!isKept && this.slots.get(id) >= 0) throw new DuplicateKeyError(key, this.owner);
    return id;
  }

  put(id: unknown, slot: number, undoing: Undoing): void {
    const former = this.idIn(slot);
    if (sameValueZero(id, former)) return;
    undoing?.record(new FormerId(this, slot, former));
    if (former !== NO_ID) this.slots.delete(former);
    this.enter(slot, id);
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
    this.put(NO_ID, slot, undoing);
  }

  clear(undoing: Undoing): void {
    const { ids, slots } = this;
    this.ids = new Column();
    this.slots = new KeyIndex(this.ids);
    undoing?.record(() => Object.assign(this, { ids, slots }));
  }

  renumbered({ previous }: Renumbering): void {
    const ids = previous.map((old) => this.idIn(old));
    this.clear(undefined);
    this.ids.resize(ids.length);
    ids.forEach((id, slot) => this.enter(slot, id));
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
    this.table.put(this.id, this.slot, undefined);
  }
}
