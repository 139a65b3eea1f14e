/** Each loan is a new object, so that one which has ended cannot end a later one of the same item. */
export interface Loan<T> {
  readonly item: T;
  readonly member: Member<T>;
}

/** What an `AsyncPool` knows of an item, from the end of its `create` to the end of its `dispose`. */
export class Member<T> {
  loan: Loan<T> | undefined = undefined;
  /** Whether it was evicted, is too old, or is being disposed of. It is then never lent again. */
  isRetired = false;
  /** Whether it is being reset, and a borrower may count on it. */
  isResetting = false;
  /** The lender's round in which its validation began, or else 0. */
  round = 0;
  /** When its `maxLifetime` ends, by `performance.now`. Absent if it has none. */
  deadline: number | undefined = undefined;
  stopLifeTimer: (() => void) | undefined = undefined;

  // These are the idle list's.
  isIdle = false;
  older: Member<T> | undefined = undefined;
  newer: Member<T> | undefined = undefined;
  stopIdleTimer: (() => void) | undefined = undefined;

  /** @param turn How many releases there had been when it last came back, or was made. */
  constructor(
    readonly item: T,
    public turn: number,
  ) {}
}
