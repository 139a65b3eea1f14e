import { type Observed, rawOf } from '@coll/core/kit';
import { TreeSequence } from '@coll/core/kit' with { copy: 'group' };
import type { GroupTable, GroupTree, Member } from './group-table.js';
import type { IndexLink } from './index-link.js';

export type GroupLink<G, T> = IndexLink<unknown, T, GroupTable<G, T>>;

/** A live view of one group. The index does not know of it, so it costs nothing once it is dropped. */
export class Group<G, T> extends TreeSequence<Member<G, T>, T> {
  /** The group's tree when the view was made. That saves a lookup for as long as it has items. */
  private readonly _known: GroupTree<G, T>;

  constructor(
    private readonly _link: GroupLink<G, T>,
    private readonly _id: unknown,
  ) {
    super();
    this._known = _link.read().groupOf(_id);
  }

  protected override _isDisposed(): boolean {
    return this._link.isDisposed;
  }

  protected _readTree(): GroupTree<G, T> {
    const table = this._link.read();
    return this._known.length > 0 ? this._known : table.groupOf(rawOf(this)._id);
  }

  protected _stamp(): number {
    return (this._known.length > 0 ? this._known : this._readTree()).version;
  }

  /** What `storeOf` follows. */
  protected _observe(): Observed {
    return this._link.observe(() => this._readTree().revision);
  }
}
