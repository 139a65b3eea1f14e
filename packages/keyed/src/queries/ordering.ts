import { checkOptions, type Compare, describe } from '@coll/core/kit';

/**
 * What a query can order with no `compare`. Booleans come first, then numbers and bigints, then dates,
 * then strings, and any other value is a `TypeError`. `null`, `undefined`, `NaN` and an invalid date
 * come last in either direction, and never reach `compare`.
 */
export type SortValue = boolean | number | bigint | Date | string | null | undefined;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each order of a list has its own type of value
export type AnyValue = any;

/**
 * One way to order items: by a value that ascends, or as these options say. `compare` gets two values.
 * TypeScript checks their type for a single order, but not in a list of them.
 */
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
