import type { ReactNode } from 'react';
import { money, percent, whole } from './format.js';
import { type Order, valueOf } from './orders.js';

export interface Column {
  readonly title: string;
  /** What the column sorts by. */
  readonly by: (order: Order) => string | number;
  readonly show: (order: Order) => ReactNode;
  readonly className?: 'number';
}

export interface Sort {
  readonly column: Column;
  readonly descending: boolean;
}

export const COLUMNS: readonly Column[] = [
  { title: 'Order', by: (o) => o.id, show: (o) => `#${o.id}` },
  { title: 'Customer', by: (o) => o.customer, show: (o) => o.customer },
  { title: 'Product', by: (o) => o.product, show: (o) => o.product },
  {
    title: 'Status',
    by: (o) => o.status,
    show: (o) => <span className={`status ${o.status}`}>{o.status}</span>,
  },
  { title: 'Quantity', by: (o) => o.quantity, show: (o) => whole(o.quantity), className: 'number' },
  { title: 'Price', by: (o) => o.price, show: (o) => money(o.price), className: 'number' },
  {
    title: 'Change',
    by: (o) => o.change,
    show: (o) => <span data-sign={Math.sign(o.change)}>{percent(o.change)}</span>,
    className: 'number',
  },
  { title: 'Value', by: valueOf, show: (o) => money(valueOf(o)), className: 'number' },
];

export const BY_VALUE: Sort = { column: COLUMNS[COLUMNS.length - 1], descending: true };
