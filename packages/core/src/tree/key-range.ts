import { checkOptions } from '../checks/checks.js';
import type { KeyRange } from '../sequence/sorted-sequence.js';

/** A place in an order: just before the keys that tie with `key`, or just after them. */
export interface Edge<K> {
  readonly key: K;
  readonly isAfter: boolean;
}

/** A range of keys by its edges. A side with no bound has none. */
export interface Edges<K> {
  readonly start?: Edge<K>;
  readonly end?: Edge<K>;
  readonly isReversed: boolean;
}

/** Checks the form of a range. Its keys are checked when they are sought. */
export function edgesOf<K>(bounds: KeyRange<K> | undefined): Edges<K> {
  checkOptions(bounds, { gt: 'any', gte: 'any', lt: 'any', lte: 'any', reverse: 'boolean' });
  const { gt, gte, lt, lte, reverse } = bounds ?? {};
  return { start: edgeOf('gt', gt, gte), end: edgeOf('lt', lt, lte), isReversed: reverse === true };
}

function edgeOf<K>(
  side: 'gt' | 'lt',
  open: K | undefined,
  closed: K | undefined,
): Edge<K> | undefined {
  if (open === undefined) {
    return closed === undefined ? undefined : { key: closed, isAfter: side === 'lt' };
  }
  if (closed === undefined) return { key: open, isAfter: side === 'gt' };
  throw new TypeError(`Cannot use both "${side}" and "${side}e": expected one of them at most`);
}
