/**
 * A stretch of a sequence that lies in one array. The item at each index from `start` up to `end` is
 * `items[index + offset]`. The array may hold other things before and after.
 */
export interface Run<T> {
  readonly items: ArrayLike<T>;
  readonly offset: number;
  readonly start: number;
  readonly end: number;
}

/** Up to this many items, a loop is done before the engine's own search has started. */
const SHORT_SEARCH = 8;

/** The one run of a sequence that starts at the start of its array. */
export function wholeRun<T>(items: ArrayLike<T>, length: number): Run<T> {
  return { items, offset: 0, start: 0, end: length };
}

/** Keeps a run within its sequence's `length`, which a subclass may have overridden. */
export function runUpTo<R extends Run<unknown>>(run: R, length: number): R {
  return run.end > length ? { ...run, end: length } : run;
}

/** Reused, so that the engine cannot see through the call that takes it. */
const apartArguments: [number] = [0];

/**
 * Calls a long method in a way that the engine does not inline. That keeps a loop small enough to be
 * inlined into its own caller, with the callback, which makes it 3 times faster.
 */
export function callApart<R>(owner: object, method: (index: number) => R, index: number): R {
  const list = apartArguments;
  list[0] = index;
  return method.apply(owner, list);
}

/** @deprecated Use `callApart`, which is the same function. */
export const findRunApart: <T>(
  owner: object,
  find: (index: number) => Run<T>,
  index: number,
) => Run<T> = callApart;

/** The first index from `from` on at which a run on a plain array holds `item`, or -1. */
export function searchRun<T>({ items, offset, end }: Run<T>, item: T, from: number): number {
  const wanted = end - from;
  const beyond = items.length - (end + offset);
  // The engine's search is several times faster, but it misses NaN and holes, and stops only at the
  // end of the array.
  if (wanted > SHORT_SEARCH && beyond <= wanted * 4 && item === item && item !== undefined) {
    const slot = (items as T[]).indexOf(item, from + offset);
    if (slot < 0 || slot - offset >= end) return -1;
    // A reactive array's `indexOf` also takes an item for its proxy, which the loop, and so a short run, does not.
    if (items[slot] === item) return slot - offset;
  }
  for (let index = from; index < end; index++) {
    if (sameValueZero(items[index + offset], item)) return index;
  }
  return -1;
}

/** How Map and `includes` compare: as `===` does, but `NaN` equals itself. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
