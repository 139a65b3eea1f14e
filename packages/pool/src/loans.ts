/**
 * The objects that one pool has out on loan. It keeps none of them alive.
 *
 * It is mostly an identity: a loan is recorded on the object itself, in a private field that names
 * the lender, which is several times faster than a set. The set holds only the objects that cannot
 * take that stamp, because they are not extensible or are also on loan from another pool.
 */
export type Loans = WeakSet<object>;

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it exists for its constructor
class Adopter {
  /** Returning `item` makes it the `this` of a subclass, which then adds its fields to it. */
  constructor(item: object) {
    return item;
  }
}

/** Opens and closes loans. No reflection can see its field, and freezing does not fix its value. */
export class Loan extends Adopter {
  #lender: Loans | undefined;

  static open(item: object, loans: Loans): void {
    if (#lender in item && !item.#lender) item.#lender = loans;
    else if (#lender in item || !Object.isExtensible(item)) loans.add(item);
    else new Loan(item).#lender = loans;
  }

  /** Tells whether there was such a loan to close. */
  static close(item: object, loans: Loans): boolean {
    if (!(#lender in item && item.#lender === loans)) return loans.delete(item);
    item.#lender = undefined;
    return true;
  }
}
