import {
  checkWait,
  describe,
  isThenable,
  startTimer,
  type Waiter,
  type WaitArgument,
  WaitQueue,
} from '@coll/core/kit';
import { checkObject } from '../lending.js';
import { createWithin } from './create-within.js';
import { IdleList } from './idle-list.js';
import { type Loan, Member } from './member.js';
import type { Settings } from './options.js';
import { PoolBusyError } from './pool-busy-error.js';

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
  readonly idle: IdleList<T>;
  inUse = 0;
  /** Weak, because a Map is slow with a key that leaves and returns, as a recycled item does. */
  private readonly members = new WeakMap<T, Member<T>>();
  /** How many places are taken. */
  private places = 0;
  /** How many members are not retired. While that is above `min`, no idle item is overdue. */
  private usable = 0;
  /** How many members are on loan or retired. Every other place can serve a borrower. */
  private unavailable = 0;
  private creating = 0;
  /** The unknown objects that were evicted while `creating`. A promise may be about to give one. */
  private evictedEarly: WeakSet<T> | undefined = undefined;
  /** How many members are `isResetting`. */
  private resetting = 0;
  /** How many validations the line counts on: those of the members whose `round` is this one. */
  private validating = 0;
  private round = 1;
  private releases = 0;
  /** Set by `close`, and resolved when the last place is free. */
  private closing: Promise<void> | undefined = undefined;
  private onEmpty: (() => void) | undefined = undefined;

  constructor(readonly settings: Settings<T>) {
    this.idle = new IdleList(settings.idleTimeout, () => this.expire());
  }

  /** Resolves with what `wrap` makes of the loan. That spares each loan a second promise. */
  borrow<R>(options: WaitArgument | undefined, wrap: (loan: Loan<T>) => R): Promise<R> {
    return new Promise((resolve, reject) => {
      checkWait(options);
      if (this.closing) throw closedError();
      const { borrowers } = this;
      const { limit, maxWaiting } = this.settings;
      if (borrowers.length + this.unavailable >= limit + maxWaiting) {
        throw new PoolBusyError(
          `Cannot acquire: expected at most ${maxWaiting} waiting for a place`,
        );
      }
      // A validation that has outlasted the whole line may hang, and must not hold up the next one.
      if (this.validating > 0 && borrowers.length === 0) {
        this.validating = 0;
        this.round++;
      }
      borrowers.push({ resolve: (loan) => resolve(wrap(loan)), reject }, options);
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
    if (this.settings.reset && this.mayLend(member)) return void this.reset(member);
    this.reuse(member);
    this.dispatch();
  }

  discard(loan: Loan<T>): void {
    this.end(loan);
    void this.destroy(loan.member);
  }

  /** An item that is not idle is only marked, and `keepIdle` disposes of it when it gets there. */
  evict(item: T): boolean {
    const member = this.members.get(item);
    if (!member && this.creating > 0 && Object(item) === item) {
      (this.evictedEarly ??= new WeakSet()).add(item);
    }
    if (!member || member.isRetired) return false;
    this.retire(member);
    if (member.isIdle) void this.destroy(this.idle.remove(member));
    // The line no longer counts on it. Not at once, since its own `validate` may have led us here.
    if (member.isResetting || this.endValidation(member)) {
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
    while (borrowers.first() && borrowers.length > this.validating) {
      if (idle.newest) {
        const member = idle.remove(idle.newest);
        if (settings.validate && this.mayLend(member)) void this.validate(member);
        else this.offer(member);
      } else {
        const coming = this.creating + this.resetting + this.validating;
        if (coming >= borrowers.length || this.places >= settings.limit) break;
        void this.create();
      }
    }
    if (this.places === 0) this.onEmpty?.();
  }

  private async create(): Promise<void> {
    this.creating++;
    this.places++;
    try {
      let member: Member<T> | undefined;
      const item = await later(() => {
        const result = this.callCreate();
        // At once, since its error handler may evict it before any promise can settle.
        // One that is known may be recycled by a `dispose` whose end has not been seen yet.
        if (!isThenable(result) && !this.members.has(result)) member = this.admit(result);
        return result;
      });
      member ??= this.admit(item);
      if (this.evictedEarly?.delete(item)) this.retire(member);
      this.creating--;
      // Even if it is retired, or a `create` whose items die at once would be called without end.
      this.offer(member, true);
      this.expire();
    } catch (error) {
      this.creating--;
      this.places--;
      const borrower = this.borrowers.shift();
      if (borrower) borrower.reject(error);
      else this.settings.report(error);
    }
    if (this.creating === 0) this.evictedEarly = undefined;
    this.dispatch();
  }

  private callCreate(): T | PromiseLike<T> {
    const { create, createTimeout, dispose, report } = this.settings;
    if (createTimeout === undefined) return (create as () => T | PromiseLike<T>)();
    return createWithin(createTimeout, create, (item) => {
      // Some turns later, since a newer `create` may share its promise, and be about to admit it.
      later(async () => {})
        .then(() => Object(item) === item && !this.members.has(item) && dispose(item))
        .catch(report);
    });
  }

  private admit(item: T): Member<T> {
    if (this.members.has(checkObject(item))) {
      throw new TypeError(`Cannot pool ${describe(item)} twice: expected a new object`);
    }
    const { maxLifetime } = this.settings;
    const member = new Member(item, this.releases);
    this.members.set(item, member);
    this.usable++;
    if (maxLifetime < Infinity) {
      member.deadline = performance.now() + maxLifetime;
      member.stopLifeTimer = startTimer(maxLifetime, () => this.evict(item), true);
    }
    return member;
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
    member.round = this.round;
    this.validating++;
    let valid: unknown;
    try {
      valid = await later(() => this.settings.validate?.(member.item));
    } catch (error) {
      this.settings.report(error);
    }
    this.endValidation(member);
    if (valid) this.offer(member);
    else void this.destroy(member);
    this.dispatch();
  }

  /** Stops counting on an item's validation, and tells whether the line had counted on it. */
  private endValidation(member: Member<T>): boolean {
    if (member.round !== this.round) return false;
    member.round = 0;
    this.validating--;
    return true;
  }

  private async destroy(member: Member<T>): Promise<void> {
    this.retire(member);
    let isDone = false;
    try {
      await later(() => {
        const result = this.settings.dispose(member.item);
        // Its place is as good as free, so the next borrower must not find the pool busy.
        if ((isDone = !isThenable(result))) this.unavailable--;
        return result;
      });
    } catch (error) {
      this.settings.report(error);
    }
    this.members.delete(member.item);
    if (!isDone) this.unavailable--;
    this.places--;
    this.dispatch();
  }

  /** Passes on an item that has come back. If it needs validating, `dispatch` sees to that. */
  private reuse(member: Member<T>): void {
    if (this.settings.validate) this.keepIdle(member);
    else this.offer(member);
  }

  /** Lends an item that is ready to the first in line, or else keeps it. */
  private offer(member: Member<T>, mayLend: boolean = this.mayLend(member)): void {
    const borrower = mayLend ? this.borrowers.shift() : undefined;
    if (!borrower) return this.keepIdle(member);
    member.loan = { item: member.item, member };
    this.inUse++;
    if (!member.isRetired) this.unavailable++;
    borrower.resolve(member.loan);
  }

  /** Ends a loan, and tells whether it was still going on. */
  private end(loan: Loan<T>): boolean {
    if (loan.member.loan !== loan) return false;
    loan.member.loan = undefined;
    this.inUse--;
    if (!loan.member.isRetired) this.unavailable--;
    return true;
  }

  private keepIdle(member: Member<T>): void {
    if (this.closing || member.isRetired) void this.destroy(member);
    else this.idle.add(member);
  }

  /** Retires an item that is too old. Its timer may be late, since a busy program runs none. */
  private mayLend(member: Member<T>): boolean {
    if (member.deadline !== undefined && member.deadline <= performance.now()) this.retire(member);
    return !member.isRetired;
  }

  private retire(member: Member<T>): void {
    if (member.isRetired) return;
    member.isRetired = true;
    member.stopLifeTimer?.();
    this.usable--;
    if (!member.loan) this.unavailable++;
  }

  /** Disposes of the items that have been idle for too long, as far as `min` allows. */
  private expire(): void {
    for (const member of this.idle.overdue.values()) {
      if (this.usable <= this.settings.min) return;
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
