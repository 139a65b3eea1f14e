import {
  checkWait,
  KeyMap,
  startTimer,
  type TimeLimit,
  timeoutError,
  type Waiter,
  type WaitArgument,
  WaitQueue,
} from '@coll/core/kit';
import type { Ttl } from './options.js';

/** A rest parameter types `{ signal }`, and yet lets a stub or an override of `load` pass only the key. */
export type Loader<K, V> = (key: K, ...limit: TimeLimit[]) => V | PromiseLike<V>;

/** What a load needs of its cache. */
export interface Destination<K, V> {
  now(): number;
  load(
    key: K,
    loader: Loader<K, V>,
    ttl: Ttl<K, V> | undefined,
    wait: WaitArgument,
    isRetry: true,
  ): V | Promise<V>;
  /** Stores a value, unless `isWanted` says otherwise once the user's code has run. */
  write(key: K, value: V, ttl: Ttl<K, V> | undefined, isWanted: () => boolean): void;
  /** Ends the edit that `write` began. It throws what `onDrop` does. */
  finish(): void;
  /** Notes that a load has failed, now or at its `deadline`, whichever is first. */
  delayRefresh(key: K, deadline: number): void;
  report(error: unknown): void;
}

/**
 * The calls of `deleteWhere` are a list, from the oldest. Its last link is empty, and only loads hold
 * the others, so a test is let go once the loads that it concerns have ended.
 */
interface Deletion<K, V> {
  readonly index: number;
  test?: (value: V, key: K) => boolean;
  next?: Deletion<K, V>;
}

interface Caller<V> extends Waiter {
  /** How many calls of `deleteWhere` there had been when it joined. */
  readonly deletions: number;
  resolve(value: V | typeof STALE): void;
}

interface Load<K, V> {
  readonly key: K;
  readonly callers: WaitQueue<Caller<V>>;
  readonly deadline: number;
  /** The first deletion since its start that its value is not known to survive. */
  deletion: Deletion<K, V>;
  isOver: boolean;
  controller?: AbortController;
  stopTimer?: (() => void) | undefined;
}

/** Is given to a caller in place of a value that was deleted before it joined. */
const STALE = Symbol();

/** The loads that are under way. A cache makes this as it starts its first. */
export class Loads<K, V> {
  /** The loads that may be joined, and whose values are to be stored. */
  private current = new KeyMap<K, Load<K, V>>();
  private nextDeletion: Deletion<K, V> = { index: 0 };

  constructor(
    private readonly cache: Destination<K, V>,
    private readonly timeout: number | undefined,
  ) {}

  has(key: K, now: number): boolean {
    return (this.current.get(key)?.deadline ?? now) > now;
  }

  /** Fails the load of a key if it is past its time, since its timers may have been cancelled. */
  checkDeadline(key: K, now: number): void {
    const load = this.current.get(key);
    if (load && load.deadline <= now) this.timeOut(load);
  }

  /** Waits for the load of a key, and starts one if there is none. */
  join(
    key: K,
    loader: Loader<K, V>,
    ttl: Ttl<K, V> | undefined,
    now: number,
    wait?: WaitArgument,
  ): Promise<V> {
    const running = this.current.get(key);
    const load = running ?? this.open(key, now);
    const deletions = this.nextDeletion.index;
    // Before the loader runs, since that may abort the signal.
    let result = new Promise<V | typeof STALE>((resolve, reject) => {
      load.callers.push({ resolve, reject, deletions }, wait);
    });
    // Each caller has a timer, since Cloudflare Workers cancel those of a request that has ended.
    const stopTimer = startTimer(load.deadline - now, () => this.timeOut(load));
    if (stopTimer) result = result.finally(stopTimer);
    if (!running) void this.run(load, loader, ttl);
    else if (deletions > load.deletion.index) return this.orRetry(result, key, loader, ttl, wait);
    return result as Promise<V>;
  }

  /** Starts a load that nobody waits for, unless the key has one. */
  refresh(key: K, loader: Loader<K, V>, ttl: Ttl<K, V> | undefined, now: number): void {
    if (!this.current.get(key)) void this.run(this.open(key, now), loader, ttl);
  }

  /** Leaves the load of a key, if any, to its callers: it is neither stored nor joined. */
  invalidate(key: K): void {
    if (this.current.get(key)) this.current.delete(key);
  }

  invalidateAll(): void {
    this.current = new KeyMap();
  }

  /** Has each load that is under way tested as its value arrives. */
  invalidateWhere(test: (value: V, key: K) => boolean): void {
    const deletion = this.nextDeletion;
    deletion.test = test;
    this.nextDeletion = deletion.next = { index: deletion.index + 1 };
  }

  private open(key: K, now: number): Load<K, V> {
    const { timeout } = this;
    const load: Load<K, V> = {
      key,
      callers: new WaitQueue('load', 'a value'),
      deadline: now + (timeout ?? Infinity),
      deletion: this.nextDeletion,
      isOver: false,
    };
    if (timeout !== undefined) {
      load.controller = new AbortController();
      load.stopTimer = startTimer(timeout, () => this.timeOut(load), true);
    }
    this.current.add(key, load);
    return load;
  }

  private async run(
    load: Load<K, V>,
    loader: Loader<K, V>,
    ttl: Ttl<K, V> | undefined,
  ): Promise<void> {
    const { cache } = this;
    const { key, callers, controller } = load;
    let value: V;
    let isStale = false;
    const isWanted = (): boolean =>
      !(isStale ||= this.isDeleted(load, value)) && this.current.get(key) === load;
    try {
      value = await (controller ? loader(key, { signal: controller.signal }) : loader(key));
      if (load.deadline < Infinity && load.deadline < cache.now()) this.timeOut(load);
      if (load.isOver) return;
      if (isWanted()) cache.write(key, value, ttl, isWanted);
    } catch (error) {
      return this.fail(load, error);
    }
    this.close(load);
    for (let caller; (caller = callers.shift());) {
      caller.resolve(caller.deletions > load.deletion.index ? STALE : value);
    }
    try {
      cache.finish();
    } catch (error) {
      cache.report(error);
    }
  }

  /** Moves `load.deletion` on to the first whose test passes or throws, and tells if there is one. */
  private isDeleted(load: Load<K, V>, value: V): boolean {
    try {
      while (load.deletion.test?.(value, load.key) === false) {
        load.deletion = load.deletion.next as Deletion<K, V>;
      }
    } catch (error) {
      this.cache.report(error);
    }
    return load.deletion !== this.nextDeletion;
  }

  /** Loads afresh if the result is stale, in what is left of the caller's own `timeout`. */
  private async orRetry(
    result: Promise<V | typeof STALE>,
    key: K,
    loader: Loader<K, V>,
    ttl: Ttl<K, V> | undefined,
    { signal, timeout = Infinity }: WaitArgument = {},
  ): Promise<V> {
    const end = performance.now() + timeout;
    const value = await result;
    if (value !== STALE) return value;
    const wait = { signal, timeout: Math.max(Math.ceil(end - performance.now()), 0) };
    checkWait(wait);
    return this.cache.load(key, loader, ttl, wait, true);
  }

  private timeOut(load: Load<K, V>): void {
    if (load.isOver) return;
    const error = timeoutError('load', 'a value', this.timeout as number);
    this.fail(load, error);
    try {
      load.controller?.abort(error);
    } catch {
      // Older versions of Cloudflare's runtime let no request abort the signal of another.
    }
  }

  private fail(load: Load<K, V>, error: unknown): void {
    if (load.isOver) return;
    const { cache } = this;
    const { callers } = load;
    if (this.close(load)) cache.delayRefresh(load.key, load.deadline);
    if (callers.length === 0) cache.report(error);
    for (let caller; (caller = callers.shift());) caller.reject(error);
  }

  /** Ends a load, and tells whether it was still its key's. */
  private close(load: Load<K, V>): boolean {
    load.isOver = true;
    load.stopTimer?.();
    const isCurrent = this.current.get(load.key) === load;
    if (isCurrent) this.current.delete(load.key);
    return isCurrent;
  }
}
