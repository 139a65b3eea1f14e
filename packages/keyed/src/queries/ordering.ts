import { checkOptions, type Compare, describe, isDate } from '@coll/core/kit';

/** What a query can order with no `compare`. `null`, `undefined`, `NaN` and an invalid date come last. */
export type SortValue = boolean | number | bigint | Date | string | null | undefined;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each order of a list has its own type of value
export type AnyValue = any;

/** One way to order items: by a value that ascends, or as these options say. `compare` gets two values. */
export type Order<T, S = AnyValue> =
  | ((item: T) => SortValue)
  | { by: (item: T) => SortValue; descending?: boolean | undefined; compare?: undefined }
  | {
      by: (item: T) => S;
      descending?: boolean | undefined;
      compare: Compare<NoInfer<NonNullable<S>>> | undefined;
    };

/** An order, checked and copied. */
export interface Rule<T> {
  readonly by: (item: T) => unknown;
  readonly descending: boolean;
  readonly compare: Compare<unknown> | undefined;
}

export function readOrders<T>(orderBy: Order<T> | readonly Order<T>[] | undefined): Rule<T>[] {
  if (orderBy === undefined) return [];
  return Array.from(Array.isArray(orderBy) ? orderBy : [orderBy], (order: Order<T>) => {
    if (typeof order === 'function') return { by: order, descending: false, compare: undefined };
    if (typeof order !== 'object' || order === null) {
      throw new TypeError(`Cannot order by ${describe(order)}: expected a function, or { by }`);
    }
    checkOptions(order, { by: 'function!', descending: 'boolean', compare: 'function' });
    return { by: order.by, descending: order.descending === true, compare: order.compare };
  });
}

/**
 * What to store for a value. Every empty one is `NaN`, and a date is a copy that nobody can change.
 * Only a `compare` could tell a subclass of `Date` from that copy, so it gets the object itself.
 */
export function valueToStore(value: unknown, hasCompare: boolean): unknown {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (value == null) return NaN;
  if (isDate(value)) {
    if (Number.isNaN(value.getTime())) return NaN;
    return hasCompare && value.constructor.name !== 'Date' ? value : new Date(value.getTime());
  }
  if (hasCompare || typeof value === 'boolean' || typeof value === 'bigint') return value;
  throw new TypeError(
    `Cannot order by ${describe(value)}: expected a boolean, number, bigint, date or string, or the compare option`,
  );
}

/** The default order of two stored values that are not empty. */
export function compareValues(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : 0;
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  if (a instanceof Date && b instanceof Date) return a.getTime() - b.getTime();
  return (
    kindOf(a) - kindOf(b) ||
    ((a as bigint) < (b as bigint) ? -1 : (a as bigint) > (b as bigint) ? 1 : 0)
  );
}

function kindOf(value: unknown): number {
  if (typeof value === 'boolean') return 0;
  return typeof value === 'string' ? 3 : typeof value === 'object' ? 2 : 1;
}
