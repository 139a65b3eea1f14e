/** Each loan is a new object, so that one which has ended cannot end a later one of the same item. */
export interface Loan<T> {
  readonly item: T;
  readonly member: Member<T>;
}

/** What an `AsyncPool` knows of an item, from the end of its `create` to the end of its `dispose`. */
export class Member<T> {
  loan: Loan<T> | undefined = undefined;
  /** Whether it was evicted, or is being disposed of. Either way, it is never lent again. */
  isDoomed = false;
  /** Whether it is being reset, and a borrower may count on it. */
  isResetting = false;

  // These are the shelf's.
  isIdle = false;
  older: Member<T> | undefined = undefined;
  newer: Member<T> | undefined = undefined;
  stopTimer: (() => void) | undefined = undefined;

  /** @param turn How many releases there had been when it last came back, or was made. */
  constructor(
    readonly item: T,
    public turn: number,
  ) {}
}
