import { hide, type Observed, rawOf } from '@coll/core/kit';
import { TreeSequence } from '@coll/core/kit' with { copy: 'group' };
import { ListenersByKey } from '../follow/listeners-by-key.js';
import type { GroupTable } from './group-table.js';
import type { GroupTree } from './group-tree.js';
import type { IndexLink } from './index-link.js';

export type GroupLink<G, T> = IndexLink<unknown, T, GroupTable<G, T>>;

/** Hides a tree's cycles from Jest, for all its views, since a `Concealed` is slow to make. */
class Known<T> {
  constructor(tree: GroupTree<T>) {
    hide(this, 'tree', tree);
    hide(tree, 'known', this);
  }

  /** Only a deep copy gets here, and must look its tree up. */
  get tree(): GroupTree<T> {
    return { length: 0 } as GroupTree<T>;
  }
}

/** A live view of one group. The index does not know of it, so it costs nothing once it is dropped. */
export class Group<G, T> extends TreeSequence<number, T, never> {
  /** The group's tree when the view was made. That saves a lookup for as long as it has items. */
  private readonly _known: Known<T>;

  constructor(
    private readonly _link: GroupLink<G, T>,
    private readonly _id: unknown,
  ) {
    super();
    const tree: GroupTree<T> & { known?: Known<T> } = _link.read().groupOf(_id);
    this._known = tree.known ?? new Known(tree);
  }

  protected override _isDisposed(): boolean {
    return this._link.isDisposed;
  }

  protected _readTree(): GroupTree<T> {
    const table = this._link.read();
    const { tree } = this._known;
    return tree.length > 0 ? tree : table.groupOf(rawOf(this)._id);
  }

  protected _stamp(): number {
    const { tree } = this._known;
    return (tree.length > 0 ? tree : this._readTree()).version;
  }

  /** What a store follows. It is asked only after an edit of this group. */
  protected _observe(): Observed {
    const observed = this._link.observe();
    const table = this._link.read();
    return {
      ...observed,
      revision: () => this._readTree().revision,
      listen: (listener) => {
        const listeners = table.listeners ?? new ListenersByKey(observed);
        hide(table, 'listeners', listeners);
        return listeners.listen(rawOf(this)._id, listener);
      },
    };
  }
}
