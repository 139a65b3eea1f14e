import { memo, type ReactNode } from 'react';
import type { Column, Sort } from './columns.js';
import type { Order } from './orders.js';
import { ROW_HEIGHT } from './viewport.js';

interface HeaderProps {
  columns: readonly Column[];
  sort: Sort;
  onSort: (sort: Sort) => void;
}

export function Header({ columns, sort, onSort }: HeaderProps): ReactNode {
  const direction = sort.descending ? 'descending' : 'ascending';
  return (
    <thead>
      <tr aria-rowindex={1} style={{ height: ROW_HEIGHT }}>
        {columns.map((column) => (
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
  columns: readonly Column[];
  isChosen: boolean;
  onChoose: (choice: { id: number }) => void;
}

export const Row = memo(function Row(props: RowProps): ReactNode {
  const { order, index, columns, isChosen, onChoose } = props;
  return (
    <tr
      id={`order-${order.id}`}
      style={{ height: ROW_HEIGHT }}
      aria-rowindex={index + 2}
      aria-selected={isChosen}
      // Not on a click, since the row may move before the button comes up.
      onMouseDown={() => onChoose({ id: order.id })}
    >
      {columns.map(({ title, show, className }) => (
        <td key={title} className={className}>
          {show(order)}
        </td>
      ))}
    </tr>
  );
});
