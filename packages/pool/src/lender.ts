import {
  checkWait,
  describe,
  startTimer,
  type Waiter,
  type WaitOptions,
  WaitQueue,
} from '@coll/core/kit';
import { checkObject } from './create-object.js';
import { isThenable } from './thenable.js';

/** The options of an `AsyncPool`, with their defaults filled in. */
export interface Settings<T> {
  readonly create: () => T | PromiseLike<T>;
  readonly limit: number;
  readonly reset: ((item: T) => unknown) | undefined;
  readonly validate: ((item: T) => unknown) | undefined;
  readonly dispose: (item: T) => unknown;
  readonly idleTimeout: number;
  readonly onError: (error: unknown) => void;
}

/** Each loan is a new object, so that one which has ended cannot end a later one of the same item. */
interface Loan<T> {
  readonly item: T;
}

interface Borrower<T> extends Waiter {
  resolve(loan: Loan<T>): void;
}

interface Spare<T> {
  readonly item: T;
  /** How many releases there had been when it came back. */
  readonly turn: number;
  stopTimer: (() => void) | undefined;
}

/**
 * The workings of an `AsyncPool`. An item has a place under the limit from the start of its `create`
 * to the end of its `dispose`:
 *
 * ```text
 * creating ──► on loan ──► resetting ──► idle ──► validating ──► on loan …
 *                 └────────────┴──────────┴───────────┴──► being disposed of
 * ```
 *
 * No item is promised to a borrower. Whichever is ready first goes to whoever is first in line, so
 * one slow callback starves nobody, and a borrower who leaves has nothing to undo. Every step ends
 * in `dispatch`, which starts whatever the line then needs.
 */
export class Lender<T extends object> {
  readonly borrowers = new WaitQueue<Borrower<T>>('acquire', 'an item');
  /** A stack, in order of release. */
  readonly idle: Spare<T>[] = [];
  inUse = 0;
  /** Every item that has a place, with its loan if it is out. */
  private readonly items = new Map<T, Loan<T> | undefined>();
  private creating = 0;
  private resetting = 0;
  /** The items being validated that the line counts on. */
  private readonly validating = new Set<T>();
  private releases = 0;
  /** Set by `close`, and resolved when the last place is free. */
  private closing: Promise<void> | undefined = undefined;
  private onEmpty: (() => void) | undefined = undefined;

  constructor(readonly settings: Settings<T>) {}

  /** Resolves with what `wrap` makes of the loan. That spares each loan a second promise. */
  borrow<R>(options: WaitOptions | undefined, wrap: (loan: Loan<T>) => R): Promise<R> {
    return new Promise((resolve, reject) => {
      checkWait(options);
      if (this.closing) throw closedError();
      // A validation that has outlasted the whole line may hang, and must not hold up the next one.
      if (this.validating.size > 0 && this.borrowers.length === 0) this.validating.clear();
      this.borrowers.push({ resolve: (loan) => resolve(wrap(loan)), reject }, options);
      this.dispatch();
    });
  }

  /** The present loan of an item, or else a `TypeError`. */
  loanOf(action: string, item: T): Loan<T> {
    const loan = this.items.get(item);
    if (loan) return loan;
    throw new TypeError(
      `Cannot ${action} ${describe(item)}: expected an object on loan from this pool`,
    );
  }

  release(loan: Loan<T>): void {
    if (!this.end(loan)) return;
    const turn = ++this.releases;
    if (this.settings.reset) return void this.reset(loan.item, turn);
    this.reuse(loan.item, turn);
    this.dispatch();
  }

  discard(loan: Loan<T>): void {
    this.end(loan);
    void this.destroy(loan.item);
  }

  close(): Promise<void> {
    this.closing ??= new Promise((resolve) => (this.onEmpty = resolve));
    for (let borrower; (borrower = this.borrowers.shift());) borrower.reject(closedError());
    while (this.idle.length > 0) void this.destroy(this.takeIdle().item);
    this.dispatch();
    return this.closing;
  }

  /** A callback may call the pool, so each round of the loop looks at the state anew. */
  private dispatch(): void {
    const { borrowers, settings } = this;
    while (borrowers.first() && borrowers.length > this.validating.size) {
      if (this.idle.length > 0) {
        const { item, turn } = this.takeIdle();
        if (settings.validate) void this.validate(item, turn);
        else this.offer(item, turn);
      } else {
        const coming = this.creating + this.resetting + this.validating.size;
        if (coming >= borrowers.length || this.places >= settings.limit) break;
        void this.create();
      }
    }
    if (this.places === 0) this.onEmpty?.();
  }

  private get places(): number {
    return this.items.size + this.creating;
  }

  private async create(): Promise<void> {
    this.creating++;
    try {
      const item = checkObject(await later(this.settings.create));
      if (this.items.has(item)) {
        throw new TypeError(`Cannot pool ${describe(item)} twice: expected a new object`);
      }
      this.creating--;
      this.items.set(item, undefined);
      this.offer(item, this.releases);
    } catch (error) {
      this.creating--;
      const borrower = this.borrowers.shift();
      if (borrower) borrower.reject(error);
      else void this.report(error);
    }
    this.dispatch();
  }

  private async reset(item: T, turn: number): Promise<void> {
    this.resetting++;
    try {
      const result = this.settings.reset?.(item);
      // After a reset that needs no waiting, the item is idle by the time `release` returns.
      if (isThenable(result)) await result;
      this.resetting--;
      this.reuse(item, turn);
    } catch (error) {
      this.resetting--;
      void this.report(error);
      void this.destroy(item);
    }
    this.dispatch();
  }

  private async validate(item: T, turn: number): Promise<void> {
    this.validating.add(item);
    let valid: unknown;
    try {
      valid = await later(() => this.settings.validate?.(item));
    } catch (error) {
      void this.report(error);
    }
    this.validating.delete(item);
    if (valid) this.offer(item, turn);
    else void this.destroy(item);
    this.dispatch();
  }

  private async destroy(item: T): Promise<void> {
    try {
      await later(() => this.settings.dispose(item));
    } catch (error) {
      void this.report(error);
    }
    this.items.delete(item);
    this.dispatch();
  }

  private async report(error: unknown): Promise<void> {
    try {
      await this.settings.onError(error);
    } catch (failure) {
      console.error(failure);
    }
  }

  /** Passes on an item that has come back. If it needs validating, `dispatch` sees to that. */
  private reuse(item: T, turn: number): void {
    if (this.settings.validate) this.shelve(item, turn);
    else this.offer(item, turn);
  }

  /** Lends an item that is ready to the first in line, or else keeps it. */
  private offer(item: T, turn: number): void {
    const borrower = this.borrowers.shift();
    if (!borrower) return this.shelve(item, turn);
    const loan = { item };
    this.items.set(item, loan);
    this.inUse++;
    borrower.resolve(loan);
  }

  /** Ends a loan, and tells whether it was still going on. */
  private end(loan: Loan<T>): boolean {
    if (this.items.get(loan.item) !== loan) return false;
    this.items.set(loan.item, undefined);
    this.inUse--;
    return true;
  }

  private shelve(item: T, turn: number): void {
    if (this.closing) return void this.destroy(item);
    const { idle } = this;
    const spare: Spare<T> = { item, turn, stopTimer: undefined };
    spare.stopTimer = startTimer(this.settings.idleTimeout, () => this.expire(spare), true);
    // Resets may end in another order than they began.
    let index = idle.length;
    for (; index > 0 && idle[index - 1].turn > turn; index--) idle[index] = idle[index - 1];
    idle[index] = spare;
  }

  private takeIdle(): Spare<T> {
    const spare = this.idle.pop() as Spare<T>;
    spare.stopTimer?.();
    return spare;
  }

  private expire(spare: Spare<T>): void {
    this.idle.splice(this.idle.indexOf(spare), 1);
    void this.destroy(spare.item);
  }
}

/** Calls back now, but even a throw is seen only later, so `dispatch` never recurses over the line. */
function later<R>(callback: () => R | PromiseLike<R>): Promise<R> {
  return new Promise((resolve) => resolve(callback()));
}

function closedError(): TypeError {
  return new TypeError('Cannot acquire after dispose: expected an open pool');
}
