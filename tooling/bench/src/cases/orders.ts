// The rows of the jobs that show changing data.
import type { Order as Ordering } from '@coll/keyed';
import { scoreOf } from './players.js';

export interface Order {
  readonly id: string;
  readonly status: string;
  readonly price: number;
  readonly quantity: number;
}

const STATUSES = ['held', 'new', 'partial', 'sent'];

/** An order as it is at some turn. No two turns give one price, and a fifth give no quantity. */
export function orderAt(id: string, turn: number): Order {
  const price = scoreOf(turn);
  return { id, status: STATUSES[(price >> 7) % STATUSES.length], price, quantity: price % 5 };
}

export const makeOrders = (count: number): Order[] =>
  Array.from({ length: count }, (_, n) => orderAt(`order-${n}`, n));

export const idOf = (order: Order): string => order.id;

export const isOpen = (order: Order): boolean => order.quantity > 0;

/** By status, and then the dearest first. */
export const ORDER_BY: Ordering<Order>[] = [
  (order) => order.status,
  { by: (order) => order.price, descending: true },
];

/** The same order as a comparator. A tree by hand must tell equals apart, so the id comes last. */
export function compareOrders(a: Order, b: Order): number {
  if (a.status !== b.status) return a.status < b.status ? -1 : 1;
  return b.price - a.price || (a.id < b.id ? -1 : a.id > b.id ? 1 : 0);
}
