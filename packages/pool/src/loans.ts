import { hide } from '@coll/core/kit';

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it exists for its constructor
class Adopter {
  /** Returning `item` makes it the `this` of a subclass, which then adds its `#` fields to it. */
  constructor(item?: object) {
    return item as object;
  }
}

let lastId = 0;

/**
 * The objects that one pool has out on loan. It keeps none of them alive.
 *
 * A loan is stamped on the object itself, in a private field: no reflection sees that, freezing does
 * not fix it, and it is several times faster than a weak set. Only this class can name the field, so
 * it has two uses: `new Loans()` starts a record, and `new Loans(item)` gives `item` the field.
 */
export class Loans extends Adopter {
  /**
   * On an item, the id of its lender or 0. Storing a reference instead is about 40% slower. It is
   * boxed, because once pools have met many shapes, writing to the item makes a loan 40% slower.
   */
  readonly #stamp = { lender: 0 };

  constructor(item?: object) {
    super(item);
    // Fields that are made now are stored in the object itself, which spares a checked loan 7%.
    if (!item) void [this.id, this.others];
  }

  // Each getter runs once, and leaves in its place a hidden field. So a deep clone
  // starts a record of its own, as with `Unshared`, but a loan does not pay for a call.

  private get id(): number {
    // Read-only, unlike what `hide` makes, which spares a checked loan 4%.
    Object.defineProperty(this, 'id', { value: ++lastId });
    return lastId;
  }

  /** The loans that cannot be stamped: the item is not extensible, or another pool has lent it too. */
  private get others(): WeakSet<object> {
    const others = new WeakSet();
    hide(this, 'others', others);
    return others;
  }

  open(item: object): void {
    const stamp = #stamp in item ? item.#stamp : undefined;
    if (stamp !== undefined && stamp.lender === 0) stamp.lender = this.id;
    else this.openOther(item);
  }

  /** Ends a loan, and tells whether there was one. */
  close(item: object): boolean {
    try {
      const stamp = #stamp in item ? item.#stamp : undefined;
      if (stamp !== undefined && stamp.lender === this.id) {
        stamp.lender = 0;
        return true;
      }
    } catch {
      // It is no object. Asking first would cost every release more than 10%.
    }
    return this.others.delete(item);
  }

  /** For an item that is new or cannot be stamped. Inside `open`, this costs about 40%. */
  private openOther(item: object): void {
    if (#stamp in item || !Object.isExtensible(item)) this.others.add(item);
    else new Loans(item).#stamp.lender = this.id;
  }
}
