import { type Waiter, type WaitOptions, WaitQueue } from '@coll/core/kit';

export type Loader<K, V> = (key: K) => V | PromiseLike<V>;

/** What a load needs of its cache. */
export interface Destination<K, V> {
  /** Stores a value, unless `isWanted` says otherwise once the user's code has run. */
  write(key: K, value: V, ttl: number | undefined, isWanted: () => boolean): void;
  /** Ends the edit that `write` began. It throws what `onDrop` does. */
  finish(): void;
  report(error: unknown): void;
}

interface Caller<V> extends Waiter {
  resolve(value: V): void;
}

/** The loads that are under way. A cache makes this as it starts its first. */
export class Loads<K, V> {
  /** The callers of each load that may be joined, and whose value is to be stored. */
  private readonly current = new Map<K, WaitQueue<Caller<V>>>();

  constructor(private readonly cache: Destination<K, V>) {}

  /** Waits for the load of a key, and starts one if there is none. */
  join(key: K, loader: Loader<K, V>, ttl?: number, wait?: WaitOptions): Promise<V> {
    return new Promise((resolve, reject) => {
      const running = this.current.get(key);
      const callers = running ?? this.open(key);
      // Before the loader runs, since that may abort the signal.
      callers.push({ resolve, reject }, wait);
      if (running === undefined) void this.run(key, loader, ttl, callers);
    });
  }

  /** Starts a load that nobody waits for, unless the key has one. */
  refresh(key: K, loader: Loader<K, V>, ttl: number | undefined): void {
    if (!this.current.has(key)) void this.run(key, loader, ttl, this.open(key));
  }

  /** Leaves the load of a key, if any, to its callers: it is neither stored nor joined. */
  disown(key: K): void {
    this.current.delete(key);
  }

  disownAll(): void {
    this.current.clear();
  }

  private open(key: K): WaitQueue<Caller<V>> {
    const callers = new WaitQueue<Caller<V>>('load', 'a value');
    this.current.set(key, callers);
    return callers;
  }

  private async run(
    key: K,
    loader: Loader<K, V>,
    ttl: number | undefined,
    callers: WaitQueue<Caller<V>>,
  ): Promise<void> {
    const { cache } = this;
    const isCurrent = (): boolean => this.current.get(key) === callers;
    let value: V;
    try {
      value = await loader(key);
      if (isCurrent()) cache.write(key, value, ttl, isCurrent);
    } catch (error) {
      if (isCurrent()) this.disown(key);
      if (callers.length === 0) cache.report(error);
      for (let caller; (caller = callers.shift());) caller.reject(error);
      return;
    }
    for (let caller; (caller = callers.shift());) caller.resolve(value);
    try {
      cache.finish();
    } catch (error) {
      cache.report(error);
    }
  }
}
