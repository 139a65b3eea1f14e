import { rankOf, type SortedRows, SortedTree, type Spot, type Undo } from '@coll/core/kit';
import type { Undoing } from '../store/follower.js';

/** Shared by all trees, so that a group which empties and fills again repeats no stamp. */
let lastStamp = 0;

/** A tree whose edits can be undone. That goes by position, and compares nothing. */
export class IndexTree<K, T, H = never> extends SortedTree<K, T, H> {
  /** Names the present items and their order. Undoing brings the old one back. */
  revision = 0;

  add(spot: Spot<K>, key: K, item: T, handle: H | undefined, undoing: Undoing): void {
    undoing?.record(new Added(this, spot));
    this.insert(spot, key, item, handle);
    this.stamp();
  }

  drop(spot: Spot<K>, undoing: Undoing): void {
    undoing?.record(new Dropped(this, spot));
    this.remove(spot);
    this.stamp();
  }

  /** Replaces an item in place, which does not stop an iterator. */
  overwrite(spot: Spot<K>, key: K, item: T, undoing: Undoing): void {
    undoing?.record(new Replaced(this, spot));
    this.set(spot, key, item);
    this.revision = ++lastStamp;
  }

  /** Tells the stores that the item in a spot has changed. */
  touch(spot: Spot<K>, undoing: Undoing): void {
    const { keys, entries } = spot.leaf;
    this.overwrite(spot, keys[spot.offset], entries[spot.offset] as T, undoing);
  }

  /** Replaces everything, in O(n). If the same items stay in the same order, nobody notices. */
  reload(rows: SortedRows<K, T, H>, undoing: Undoing): void {
    const { keys, items, handles } = this.rows();
    const old = { keys, items, handles: rows.handles && handles };
    // Without handles, it is the keys that tell the items apart.
    const [before, after] = [old, rows].map((each): unknown[] => each.handles ?? each.keys);
    if (before.length !== after.length || before.some((each, i) => each !== after[i])) {
      this.rebuild(
        () => this.load(rows),
        () => this.load(old),
        undoing,
      );
    } else if (rows.handles) {
      this.rekey(rows);
      undoing?.record(() => this.rekey(old));
    }
  }

  /** Runs an edit of many items. */
  rebuild(edit: () => void, undo: Undo, undoing: Undoing): void {
    const { revision } = this;
    edit();
    this.stamp();
    undoing?.record(() => {
      undo();
      this.stamp(revision);
    });
  }

  private rekey({ keys, items }: SortedRows<K, T, H>): void {
    keys.forEach((key, index) => this.set(this.spotAt(index), key, items[index]));
  }

  /** Ends an edit that added, removed or reordered items, or the undoing of one. */
  stamp(revision?: number): void {
    this.version = ++lastStamp;
    this.revision = revision ?? lastStamp;
  }
}

/** What undoes an edit of one item. Each is made just before its edit. */
abstract class TreeEdit<K, T, H> {
  protected readonly index: number;
  protected readonly revision: number;

  constructor(
    protected readonly tree: IndexTree<K, T, H>,
    spot: Spot<K>,
  ) {
    this.index = rankOf(spot);
    this.revision = tree.revision;
  }
}

class Added<K, T, H> extends TreeEdit<K, T, H> {
  undo(): void {
    this.tree.remove(this.tree.spotAt(this.index));
    this.tree.stamp(this.revision);
  }
}

class Replaced<K, T, H> extends TreeEdit<K, T, H> {
  protected readonly key: K;
  protected readonly item: T;

  constructor(tree: IndexTree<K, T, H>, spot: Spot<K>) {
    super(tree, spot);
    this.key = spot.leaf.keys[spot.offset];
    this.item = spot.leaf.entries[spot.offset] as T;
  }

  undo(): void {
    this.tree.set(this.tree.spotAt(this.index), this.key, this.item);
    this.tree.revision = this.revision;
  }
}

class Dropped<K, T, H> extends Replaced<K, T, H> {
  private readonly handle: H | undefined;

  constructor(tree: IndexTree<K, T, H>, spot: Spot<K>) {
    super(tree, spot);
    this.handle = tree.handlesIn(spot.leaf)?.[spot.offset];
  }

  override undo(): void {
    this.tree.insert(this.tree.spotAt(this.index), this.key, this.item, this.handle);
    this.tree.stamp(this.revision);
  }
}
