/** One change to a collection. Replaying these in order on a plain array gives the same items. */
export type Change<T> =
  | { type: 'insert'; index: number; items: readonly T[] }
  /** `indices` ascend, and are those from before the removal. `clear` sends this too. */
  | { type: 'remove'; indices: readonly number[]; items: readonly T[] }
  | { type: 'set'; index: number; item: T; previous: T }
  | { type: 'move'; from: number; to: number }
  | { type: 'swap'; a: number; b: number }
  /** From `sort` and `reverse`. It spans the whole collection, and `order[new] = old`. */
  | { type: 'reorder'; order: readonly number[] };
