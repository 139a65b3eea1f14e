import {
  type Handle,
  rankOf,
  type SortedRows,
  SortedTree,
  spotOf,
  type Undo,
} from '@coll/core/kit';

/** Shared by all trees, so that a group which empties and fills again repeats no stamp. */
let lastStamp = 0;

/** A tree whose edits each return their undoing, which goes by position and compares nothing. */
export class IndexTree<K, T> extends SortedTree<K, T> {
  /** Names the present items and their order. Undoing brings the old one back. */
  revision = 0;

  add(index: number, key: K, item: T, handle: Handle<K>): Undo {
    this.insert(this.spotAt(index), key, item, handle);
    return this.moved(() => this.remove(this.spotAt(index)));
  }

  drop(handle: Handle<K>): Undo {
    const spot = spotOf(handle);
    const index = rankOf(spot);
    const key = spot.leaf.keys[spot.offset];
    const item = spot.leaf.entries[spot.offset] as T;
    this.remove(spot);
    return this.moved(() => this.insert(this.spotAt(index), key, item, handle));
  }

  /** Replaces an item in place, which does not stop an iterator. */
  overwrite(handle: Handle<K>, key: K, item: T): Undo {
    const { revision } = this;
    const spot = spotOf(handle);
    const oldKey = spot.leaf.keys[spot.offset];
    const oldItem = spot.leaf.entries[spot.offset] as T;
    this.set(spot, key, item);
    this.revision = ++lastStamp;
    return () => {
      this.set(spotOf(handle), oldKey, oldItem);
      this.revision = revision;
    };
  }

  /** Replaces everything, in O(n). If only the keys differ, no iterator or store notices. */
  reload(rows: Required<SortedRows<K, T>>): Undo {
    const old = this.rows();
    const { handles } = rows;
    if (handles.length === this.length && handles.every((handle, i) => handle === old.handles[i])) {
      this.rekey(rows);
      return () => this.rekey(old);
    }
    this.load(rows);
    return this.moved(() => this.load(old));
  }

  private rekey({ keys, items }: SortedRows<K, T>): void {
    keys.forEach((key, index) => this.set(this.spotAt(index), key, items[index]));
  }

  /** Ends an edit that added, removed or reordered items. */
  private moved(undo: Undo): Undo {
    const { revision } = this;
    this.version = this.revision = ++lastStamp;
    return () => {
      undo();
      this.version = ++lastStamp;
      this.revision = revision;
    };
  }
}
