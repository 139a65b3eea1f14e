import { describe } from '../checks/describe.js';

/** What `<` orders without surprises. With no `compare`, a collection's keys are of one kind. */
export type SortKind = 'number' | 'bigint' | 'string' | 'date';

/** The kind of `key`, or `undefined` if it has no place in any order, as `NaN` has none. */
export function sortKindOf(key: unknown): SortKind | undefined {
  if (typeof key === 'number') return key === key ? 'number' : undefined;
  if (typeof key === 'string') return 'string';
  if (typeof key === 'bigint') return 'bigint';
  return isDate(key) && !Number.isNaN(key.getTime()) ? 'date' : undefined;
}

/** Returns the kind of `key`, which must be the `expected` one. An empty collection expects none. */
export function checkSortKey(key: unknown, expected: SortKind | undefined): SortKind {
  const kind = sortKindOf(key);
  if (kind !== undefined && (kind === expected || expected === undefined)) return kind;
  throw sortKeyError(key, expected);
}

/** What to store for a checked key. A date can be changed, so it is stored as its time. */
export function storedSortKey(key: unknown): number | bigint | string {
  return typeof key === 'object' ? (key as Date).getTime() : (key as number | bigint | string);
}

/** For where a date must stay a date: a copy that nobody else can change. */
export function copyIfDate<K>(key: K): K {
  return isDate(key) ? (new Date(key.getTime()) as K) : key;
}

/** Unlike `instanceof`, this knows the dates of other realms, such as those of a Jest test. */
export function isDate(value: unknown): value is Date {
  // The tag takes several times as long to read as the method to miss, and most keys are no dates.
  if (typeof value !== 'object' || value === null || !('getTime' in value)) return false;
  return Object.prototype.toString.call(value) === '[object Date]';
}

function sortKeyError(key: unknown, expected: SortKind | undefined): TypeError {
  const found = isDate(key) ? `${sortKindOf(key) ? 'a' : 'an invalid'} date` : describe(key);
  const wanted = expected
    ? `a ${expected} like the other keys`
    : 'a number, bigint, string or date';
  return new TypeError(`Cannot sort by ${found}: expected ${wanted}, or the compare option`);
}
