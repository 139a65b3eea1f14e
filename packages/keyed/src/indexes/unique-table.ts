import { indexRun, KeyIndex, Opaque, sameValueZero } from '@coll/core/kit';
import { DuplicateKeyError } from '../duplicate-key-error.js';
import type { Commit, Follower, PlannedEdit, Undoing } from '../store/follower.js';
import { Column } from '../store/column.js';
import { type IndexKeying, NO_ID } from './index-keying.js';

/** What a `UniqueIndex` stores: the way from an id to its slot, and back. */
export class UniqueTable<I, T> extends Opaque implements Follower<unknown, T> {
  /** The id in each slot. One that has no id, or no item, has `NO_ID` or was never set. */
  private ids = new Column<unknown>();
  private slots = new KeyIndex(this.ids);

  constructor(
    readonly keying: IndexKeying<I, T>,
    /** The index, for its errors. */
    private readonly owner: object,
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

  clashes(item: T, slot: number): boolean {
    const owner = this.slotOf(this.keying.keyOf(item));
    return owner >= 0 && owner !== slot;
  }

  refused(error: unknown): boolean {
    return error instanceof DuplicateKeyError && error.index === this.owner;
  }

  plan(edit: PlannedEdit<unknown, T>): Commit | undefined {
    switch (edit.type) {
      case 'set':
        return this.planSet(edit.item, edit.slot);
      case 'insert':
        return this.planInsert(edit.rows.items);
      case 'remove':
        return (undoing) => edit.slots.forEach((slot) => this.put(NO_ID, slot, undoing));
      case 'clear':
        return this.filler([], []);
      case 'refresh':
        return this.filler(this.readDistinct(edit.items).ids, edit.slots);
      case 'renumber': {
        const ids = edit.previous.map((old) => this.idIn(old));
        return this.filler(ids, indexRun(0, ids.length));
      }
    }
  }

  put(id: unknown, slot: number, undoing: Undoing): void {
    const former = this.idIn(slot);
    if (sameValueZero(id, former)) return;
    undoing?.record(new FormerId(this, slot, former));
    if (former !== NO_ID) this.slots.delete(former);
    this.enter(slot, id);
  }

  /** @param slot That of the item which it replaces, or -1 for a new one. */
  private planSet(item: T, slot: number): Commit | undefined {
    const key = this.keying.keyOf(item);
    const id = this.keying.idOf(key);
    if (slot >= 0 && sameValueZero(id, this.idIn(slot))) return undefined;
    if (this.slots.get(id) >= 0) throw new DuplicateKeyError(key, this.owner);
    return (undoing, inserted) => this.put(id, inserted?.[0] ?? slot, undoing);
  }

  private planInsert(items: readonly T[]): Commit | undefined {
    if (items.length === 1) return this.planSet(items[0], -1);
    const { keys, ids } = this.readDistinct(items);
    const taken = ids.findIndex((id) => this.slots.get(id) >= 0);
    if (taken >= 0) throw new DuplicateKeyError(keys[taken], this.owner);
    return (undoing, slots = []) => {
      slots.forEach((slot, i) => this.enter(slot, ids[i]));
      undoing?.record(() => slots.forEach((slot) => this.put(NO_ID, slot, undefined)));
    };
  }

  /** What replaces all its ids by these. */
  private filler(ids: readonly unknown[], slots: readonly number[]): Commit {
    return (undoing) => {
      const former = { ids: this.ids, slots: this.slots };
      undoing?.record(() => Object.assign(this, former));
      this.ids = new Column({ capacity: ids.length });
      this.slots = new KeyIndex(this.ids);
      slots.forEach((slot, i) => this.enter(slot, ids[i]));
    };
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
