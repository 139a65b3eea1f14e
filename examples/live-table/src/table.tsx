import { type Query, select } from '@coll/keyed';
import { type KeyboardEvent, memo, type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { COLUMNS, type Sort } from './columns.js';
import type { Order } from './orders.js';
import { useStore } from './use-store.js';
import { moveByKey, ROW_HEIGHT, useViewport } from './viewport.js';

/** Rows rendered past each edge of the view, so that scrolling shows no gap. */
const MARGIN = 5;

interface TableProps {
  rows: Query<number, Order>;
  sort: Sort;
  onSort: (sort: Sort) => void;
  chosen: number | undefined;
  onChoose: (id: number | undefined) => void;
}

export function Table({ rows, sort, onSort, chosen, onChoose }: TableProps): ReactNode {
  const table = useRef<HTMLTableElement>(null);
  const { first, fit } = useViewport(table);
  const start = Math.max(0, first - MARGIN);
  const end = first + fit + MARGIN;

  // A change to an order that is not on this page leaves both values equal, and renders nothing.
  const page = useStore(
    useMemo(() => select(rows, (all) => all.slice(start, end)), [rows, start, end]),
  );
  const count = useStore(useMemo(() => select(rows, (all) => all.length), [rows]));

  useLayoutEffect(() => void table.current?.scrollTo({ top: 0 }), [rows]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const index = moveByKey(event, chosen === undefined ? -1 : rows.indexOfKey(chosen), count);
    if (index !== undefined) onChoose(rows.keyAt(index));
  }

  return (
    <table
      ref={table}
      className="card"
      role="grid"
      tabIndex={0}
      aria-label="Orders"
      aria-rowcount={count + 1}
      aria-activedescendant={page.some(({ id }) => id === chosen) ? `order-${chosen}` : undefined}
      onKeyDown={onKeyDown}
    >
      <Header sort={sort} onSort={onSort} />
      <tbody
        style={{ height: count * ROW_HEIGHT, paddingTop: Math.min(start, count) * ROW_HEIGHT }}
      >
        {page.map((order, i) => (
          <Row
            key={order.id}
            order={order}
            index={start + i}
            isChosen={order.id === chosen}
            onChoose={onChoose}
          />
        ))}
      </tbody>
      {count === 0 && <caption>No order matches this search.</caption>}
    </table>
  );
}

function Header({ sort, onSort }: Pick<TableProps, 'sort' | 'onSort'>): ReactNode {
  const direction = sort.descending ? 'descending' : 'ascending';
  return (
    <thead>
      <tr aria-rowindex={1} style={{ height: ROW_HEIGHT }}>
        {COLUMNS.map((column) => (
          <th
            key={column.title}
            scope="col"
            className={column.className}
            aria-sort={column === sort.column ? direction : undefined}
          >
            <button
              onClick={() =>
                onSort({ column, descending: column === sort.column && !sort.descending })
              }
            >
              {column.title}
            </button>
          </th>
        ))}
      </tr>
    </thead>
  );
}

interface RowProps {
  order: Order;
  index: number;
  isChosen: boolean;
  onChoose: (id: number) => void;
}

const Row = memo(function Row({ order, index, isChosen, onChoose }: RowProps): ReactNode {
  return (
    <tr
      id={`order-${order.id}`}
      style={{ height: ROW_HEIGHT }}
      aria-rowindex={index + 2}
      aria-selected={isChosen}
      // Not on a click, since the row may move before the button comes up.
      onMouseDown={() => onChoose(order.id)}
    >
      {COLUMNS.map(({ title, show, className }) => (
        <td key={title} className={className}>
          {show(order)}
        </td>
      ))}
    </tr>
  );
});
