// What undoes an edit of one item in an `IndexTree`. Each is made just before its edit.

import { rankOf, type Spot } from '@coll/core/kit';
import type { IndexTree } from './index-tree.js';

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

export class Added<K, T, H> extends TreeEdit<K, T, H> {
  undo(): void {
    this.tree.remove(this.tree.spotAt(this.index));
    this.tree.stamp(this.revision);
  }
}

export class Replaced<K, T, H> extends TreeEdit<K, T, H> {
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

export class Dropped<K, T, H> extends Replaced<K, T, H> {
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
