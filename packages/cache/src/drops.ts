import { isThenable } from '@coll/core/kit';
import type { DropReason } from './options.js';

interface Drop<K, V> {
  readonly value: V;
  readonly key: K;
  readonly reason: DropReason;
  next: Drop<K, V> | undefined;
}

/** The values that have left, until the edit is complete and `onDrop` may hear of them. */
export class Drops<K, V> {
  private first: Drop<K, V> | undefined = undefined;
  private last: Drop<K, V> | undefined = undefined;
  private isAnnouncing = false;

  constructor(
    private readonly onDrop: (value: V, key: K, reason: DropReason) => unknown,
    private readonly report: (error: unknown) => void,
  ) {}

  add(value: V, key: K, reason: DropReason): void {
    const drop = { value, key, reason, next: undefined };
    if (this.last === undefined) this.first = drop;
    else this.last.next = drop;
    this.last = drop;
  }

  /**
   * Tells `onDrop` of each, in order, whatever it throws. The caller then gets the first error. What
   * `onDrop` itself drops waits its turn, so a long cascade does not use up the stack.
   */
  announce(): void {
    if (this.isAnnouncing) return;
    const { onDrop, report } = this;
    let failure: { error: unknown } | undefined;
    this.isAnnouncing = true;
    for (; this.first !== undefined; this.first = this.first.next) {
      try {
        const result = onDrop(this.first.value, this.first.key, this.first.reason);
        if (isThenable(result)) Promise.resolve(result).catch(report);
      } catch (error) {
        if (failure) report(error);
        else failure = { error };
      }
    }
    this.last = undefined;
    this.isAnnouncing = false;
    if (failure) throw failure.error;
  }
}
