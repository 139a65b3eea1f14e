import {
  checkWait,
  describe,
  isThenable,
  type Waiter,
  type WaitOptions,
  WaitQueue,
} from '@coll/core/kit';
import { checkObject } from '../create-object.js';
import { type Loan, Member } from './member.js';
import { Shelf } from './shelf.js';

/** The options of an `AsyncPool`, with their defaults filled in. */
export interface Settings<T> {
  readonly create: () => T | PromiseLike<T>;
  readonly limit: number;
  readonly min: number;
  readonly reset: ((item: T) => unknown) | undefined;
  readonly validate: ((item: T) => unknown) | undefined;
  readonly dispose: (item: T) => unknown;
  readonly idleTimeout: number;
  /** Takes a failure that has no caller. */
  readonly report: (error: unknown) => void;
}

interface Borrower<T> extends Waiter {
  resolve(loan: Loan<T>): void;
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
  readonly idle: Shelf<T>;
  inUse = 0;
  private readonly members = new Map<T, Member<T>>();
  /** How many of them are not doomed. While that is above `min`, no idle item is overdue. */
  private living = 0;
  private creating = 0;
  /** How many are `isResetting`. A set of them would make a loan with a reset 30% slower. */
  private resetting = 0;
  /** The items being validated that the line counts on. */
  private readonly validating = new Set<Member<T>>();
  private releases = 0;
  /** Set by `close`, and resolved when the last place is free. */
  private closing: Promise<void> | undefined = undefined;
  private onEmpty: (() => void) | undefined = undefined;

  constructor(readonly settings: Settings<T>) {
    this.idle = new Shelf(settings.idleTimeout, () => this.expire());
  }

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
    const loan = this.members.get(item)?.loan;
    if (loan) return loan;
    throw new TypeError(
      `Cannot ${action} ${describe(item)}: expected an object on loan from this pool`,
    );
  }

  release(loan: Loan<T>): void {
    if (!this.end(loan)) return;
    const { member } = loan;
    member.turn = ++this.releases;
    if (this.settings.reset && !member.isDoomed) return void this.reset(member);
    this.reuse(member);
    this.dispatch();
  }

  discard(loan: Loan<T>): void {
    this.end(loan);
    void this.destroy(loan.member);
  }

  /** An item that is not idle is only marked, and `shelve` disposes of it when it gets there. */
  evict(item: T): boolean {
    const member = this.members.get(item);
    if (!member || member.isDoomed) return false;
    this.doom(member);
    if (member.isIdle) void this.destroy(this.idle.remove(member));
    // The line no longer counts on it. Not at once, since its own `validate` may have led us here.
    if (member.isResetting || this.validating.delete(member)) {
      this.setResetting(member, false);
      void Promise.resolve().then(() => this.dispatch());
    }
    return true;
  }

  close(): Promise<void> {
    this.closing ??= new Promise((resolve) => (this.onEmpty = resolve));
    for (let borrower; (borrower = this.borrowers.shift());) borrower.reject(closedError());
    while (this.idle.newest) void this.destroy(this.idle.remove(this.idle.newest));
    this.dispatch();
    return this.closing;
  }

  /** A callback may call the pool, so each round of the loop looks at the state anew. */
  private dispatch(): void {
    const { borrowers, idle, settings } = this;
    while (borrowers.first() && borrowers.length > this.validating.size) {
      if (idle.newest) {
        const member = idle.remove(idle.newest);
        if (settings.validate) void this.validate(member);
        else this.offer(member);
      } else {
        const coming = this.creating + this.resetting + this.validating.size;
        if (coming >= borrowers.length || this.places >= settings.limit) break;
        void this.create();
      }
    }
    if (this.places === 0) this.onEmpty?.();
  }

  private get places(): number {
    return this.members.size + this.creating;
  }

  private async create(): Promise<void> {
    this.creating++;
    try {
      const item = checkObject(await later(this.settings.create));
      if (this.members.has(item)) {
        throw new TypeError(`Cannot pool ${describe(item)} twice: expected a new object`);
      }
      this.creating--;
      const member = new Member(item, this.releases);
      this.members.set(item, member);
      this.living++;
      this.offer(member);
      this.expire();
    } catch (error) {
      this.creating--;
      const borrower = this.borrowers.shift();
      if (borrower) borrower.reject(error);
      else this.settings.report(error);
    }
    this.dispatch();
  }

  private async reset(member: Member<T>): Promise<void> {
    this.setResetting(member, true);
    try {
      const result = this.settings.reset?.(member.item);
      // After a reset that needs no waiting, the item is idle by the time `release` returns.
      if (isThenable(result)) await result;
      this.setResetting(member, false);
      this.reuse(member);
    } catch (error) {
      this.setResetting(member, false);
      this.settings.report(error);
      void this.destroy(member);
    }
    this.dispatch();
  }

  private setResetting(member: Member<T>, isResetting: boolean): void {
    this.resetting += Number(isResetting) - Number(member.isResetting);
    member.isResetting = isResetting;
  }

  private async validate(member: Member<T>): Promise<void> {
    this.validating.add(member);
    let valid: unknown;
    try {
      valid = await later(() => this.settings.validate?.(member.item));
    } catch (error) {
      this.settings.report(error);
    }
    this.validating.delete(member);
    if (valid) this.offer(member);
    else void this.destroy(member);
    this.dispatch();
  }

  private async destroy(member: Member<T>): Promise<void> {
    this.doom(member);
    try {
      await later(() => this.settings.dispose(member.item));
    } catch (error) {
      this.settings.report(error);
    }
    this.members.delete(member.item);
    this.dispatch();
  }

  /** Passes on an item that has come back. If it needs validating, `dispatch` sees to that. */
  private reuse(member: Member<T>): void {
    if (this.settings.validate) this.shelve(member);
    else this.offer(member);
  }

  /** Lends an item that is ready to the first in line, or else keeps it. */
  private offer(member: Member<T>): void {
    const borrower = member.isDoomed ? undefined : this.borrowers.shift();
    if (!borrower) return this.shelve(member);
    member.loan = { item: member.item, member };
    this.inUse++;
    borrower.resolve(member.loan);
  }

  /** Ends a loan, and tells whether it was still going on. */
  private end(loan: Loan<T>): boolean {
    if (loan.member.loan !== loan) return false;
    loan.member.loan = undefined;
    this.inUse--;
    return true;
  }

  private shelve(member: Member<T>): void {
    if (this.closing || member.isDoomed) void this.destroy(member);
    else this.idle.add(member);
  }

  private doom(member: Member<T>): void {
    if (!member.isDoomed) this.living--;
    member.isDoomed = true;
  }

  /** Disposes of the items that have been idle for too long, as far as `min` allows. */
  private expire(): void {
    for (const member of this.idle.overdue) {
      if (this.living <= this.settings.min) return;
      void this.destroy(this.idle.remove(member));
    }
  }
}

/** Calls back now, but even a throw is seen only later, so `dispatch` never recurses over the line. */
function later<R>(callback: () => R | PromiseLike<R>): Promise<R> {
  return new Promise((resolve) => resolve(callback()));
}

function closedError(): TypeError {
  return new TypeError('Cannot acquire after dispose: expected an open pool');
}
