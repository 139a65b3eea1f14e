import type { ReactNode } from 'react';
import { money, percent, whole } from './format.js';
import { type Order, valueOf } from './orders.js';

export interface Column {
  readonly title: string;
  /** The least width that shows every value whole, in ems. */
  readonly width: number;
  /** What the column sorts by. */
  readonly by: (order: Order) => string | number;
  readonly show: (order: Order) => ReactNode;
  readonly className?: 'number';
}

export interface Sort {
  readonly column: Column;
  readonly descending: boolean;
}

const className = 'number';

export const COLUMNS: readonly Column[] = [
  { title: 'Order', width: 6.2, by: (o) => o.id, show: (o) => `#${o.id}` },
  { title: 'Customer', width: 9, by: (o) => o.customer, show: (o) => o.customer },
  { title: 'Product', width: 6.4, by: (o) => o.product, show: (o) => o.product },
  {
    title: 'Status',
    width: 6.2,
    by: (o) => o.status,
    show: (o) => <span className={`status ${o.status}`}>{o.status}</span>,
  },
  { title: 'Quantity', width: 7, by: (o) => o.quantity, show: (o) => whole(o.quantity), className },
  { title: 'Price', width: 5, by: (o) => o.price, show: (o) => money(o.price), className },
  {
    title: 'Change',
    width: 6.2,
    by: (o) => o.change,
    show: (o) => <span data-sign={Math.sign(o.change)}>{percent(o.change)}</span>,
    className,
  },
  { title: 'Value', width: 7.2, by: valueOf, show: (o) => money(valueOf(o)), className },
];

const [order, customer, product, status, quantity, price, change, value] = COLUMNS;

export const BY_VALUE: Sort = { column: value, descending: true };

/** The order's number, the sorted column, and as many others as fit, the most telling first. */
export function columnsThatFit(width: number, sorted: Column): readonly Column[] {
  const shown = new Set([order, sorted]);
  let room = [...shown].reduce((left, column) => left - column.width, width);
  for (const column of [value, change, customer, status, product, price, quantity]) {
    if (shown.has(column) || column.width > room) continue;
    shown.add(column);
    room -= column.width;
  }
  return COLUMNS.filter((column) => shown.has(column));
}
