import { hide } from '@coll/core/kit';

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it exists for its constructor
class ReturnsItem {
  /** Returning `item` makes it the `this` of a subclass, which then adds its `#` fields to it. */
  constructor(item?: object) {
    return item as object;
  }
}

let lastId = 0;

/**
 * The objects that one pool has out on loan. It keeps none of them alive.
 *
 * A loan is marked on the object itself, in a private field: no reflection sees that, freezing does
 * not fix it, and it is several times faster than a weak set. Only this class can name the field, so
 * it has two uses: `new Loans()` starts a record, and `new Loans(item)` gives `item` the field.
 */
export class Loans extends ReturnsItem {
  /**
   * On an item, the id of its lender or 0. A number is quicker to store than a reference. It is
   * boxed, because a write to the item itself turns slow once pools have met many shapes.
   */
  readonly #mark = { lender: 0 };

  constructor(item?: object) {
    super(item);
    // Fields that are made now are stored in the object itself, where they are quickest to read.
    if (!item) void [this.id, this.others];
  }

  // Each getter runs once, and leaves in its place a hidden field. So a deep clone
  // starts a record of its own, as with `Unshared`, but a loan does not pay for a call.

  private get id(): number {
    // Read-only, unlike what `hide` makes, so that the engine may take it for a constant.
    Object.defineProperty(this, 'id', { value: ++lastId });
    return lastId;
  }

  /** The loans that cannot be marked: the item is not extensible, or another pool has lent it too. */
  private get others(): WeakSet<object> {
    const others = new WeakSet();
    hide(this, 'others', others);
    return others;
  }

  open(item: object): void {
    const mark = #mark in item ? item.#mark : undefined;
    if (mark !== undefined && mark.lender === 0) mark.lender = this.id;
    else this.openOther(item);
  }

  /** Ends a loan, and tells whether there was one. */
  close(item: object): boolean {
    try {
      const mark = #mark in item ? item.#mark : undefined;
      if (mark !== undefined && mark.lender === this.id) {
        mark.lender = 0;
        return true;
      }
    } catch {
      // It is no object. To catch that costs a good release nothing.
    }
    return this.others.delete(item);
  }

  /** For an item that is new or cannot be marked. It is apart so that `open` can be inlined. */
  private openOther(item: object): void {
    if (#mark in item || !Object.isExtensible(item)) this.others.add(item);
    else new Loans(item).#mark.lender = this.id;
  }
}
