import { checkInteger } from '../checks/checks.js';
import { describe } from '../checks/describe.js';
import { guardEdits, pushAllOf, type Refusals } from '../tools/guard.js';
import { clampPosition, toInteger } from './positions.js';
import { type Inspect, type InspectOptions, join, show } from './printing.js';
import type { ReadonlySequence } from './readonly-sequence.js';
import type { SharedLoops } from './shared-loops.js';

/** The root of every sequence. Its methods come later, from `withCopy` or `withSharedLoops`. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- as above
export const NoLoops = class Loops {} as unknown as typeof SharedLoops;

/**
 * Every read method, for a class that gives only `length`, `_item` and `_stamp`. It then reads one
 * item at a time. A class that takes its own copy of `Loops` reads its storage in runs instead.
 *
 * It has no fields, nor do the bases built on it up to the hooks: a constructor that every class
 * shared would go megamorphic, and slow the making of small collections.
 */
export abstract class Sequence<T> extends NoLoops<T> implements ReadonlySequence<T> {
  toArray(): T[] {
    return this.slice();
  }

  slice(start?: number, end: number = Infinity): T[] {
    const from = toInteger(start);
    const to = toInteger(end);
    const { length } = this;
    const stop = clampPosition(to, length);
    return this._slice(Math.min(clampPosition(from, length), stop), stop);
  }

  copyTo(target: { length: number; [index: number]: T }, offset: number = 0): void {
    if (typeof target !== 'object' || typeof target?.length !== 'number') {
      throw new TypeError(`Cannot copy to ${describe(target)}: expected an array`);
    }
    checkInteger('copy to offset', offset, 0, target.length);
    checkInteger('copy an item count of', this.length, 0, target.length - offset);
    this._copyTo(target, offset);
  }

  indexOf(item: T, from?: number): number {
    // As on Array, `from` is not even converted when there is nothing to search.
    if (this.length === 0) return -1;
    return this._search(item, clampPosition(toInteger(from), this.length), 1);
  }

  lastIndexOf(item: T, from?: number): number;
  lastIndexOf(item: T, ...rest: [from?: number]): number {
    if (this.length === 0) return -1;
    // As on Array, an explicit `undefined` means 0.
    const from = rest.length > 0 ? toInteger(rest[0]) : -1;
    return this._search(item, from < 0 ? from + this.length : Math.min(from, this.length - 1), -1);
  }

  includes(item: T, from?: number): boolean {
    return this.indexOf(item, from) >= 0;
  }

  join(separator?: string): string {
    return join(this, separator);
  }

  /** The items with commas between them, as for an array. */
  override toString(): string {
    return this.join();
  }

  /** `JSON.stringify` writes the items as an array. */
  toJSON(): unknown[] {
    return this.toArray();
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): unknown {
    return show(this, (count) => this.slice(0, count), depth, options, inspect);
  }

  /** Whether the loops give what `at` would, so that a view may leave them to this sequence. */
  protected _loopsAgreeWithAt(): boolean {
    return !this._overridesAt() && !this._overridesSearch();
  }

  /** As on `Guarded`. A subclass adds the edits that it brings. */
  protected _refusals(): Refusals {
    return {};
  }

  protected get __v_skip(): boolean {
    return guardEdits(this, pushAllOf);
  }

  /** What `equalityTester` compares. */
  protected _contents(): unknown {
    return this.toArray();
  }

  /** Copies every item to a place where they are known to fit. */
  protected _copyTo(target: { [index: number]: T }, offset: number): void {
    // Through a snapshot, since `target` may be the very array that holds the items.
    for (const item of this.toArray()) target[offset++] = item;
  }
}

// A module that is copied into another package must import by the kit's names.
export { Sequence as BareSequence };

/** For wrappers: the stamp of another sequence, or 0 if it is not one of ours. */
export function stampOf(sequence: ReadonlySequence<unknown>): number {
  return (sequence as { _stamp?(): number })._stamp?.() ?? 0;
}

/** For wrappers: what another sequence goes to JSON as. */
export function jsonOf(sequence: ReadonlySequence<unknown>): unknown[] {
  return (sequence as { toJSON?(): unknown[] }).toJSON?.() ?? [...sequence];
}
