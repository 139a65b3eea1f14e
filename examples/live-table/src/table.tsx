import { type Query, select } from '@coll/keyed';
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { COLUMNS, columnsThatFit, type Sort } from './columns.js';
import { GoToRow, SortChoice } from './footer.js';
import type { Order } from './orders.js';
import { Header, Row } from './rows.js';
import { useStore } from './use-store.js';
import { clamp, heightOf, ROW_HEIGHT, useViewport } from './viewport.js';

/** Rows rendered past each edge of the view, so that scrolling shows no gap. */
const MARGIN = 5;

/** A new object each time, so that choosing the same order again scrolls back to it. */
export interface Choice {
  readonly id: number;
}

interface TableProps {
  rows: Query<number, Order>;
  sort: Sort;
  onSort: (sort: Sort) => void;
  chosen: Choice | undefined;
  onChoose: (choice: Choice | undefined) => void;
}

export function Table({ rows, sort, onSort, chosen, onChoose }: TableProps): ReactNode {
  const table = useRef<HTMLTableElement>(null);
  const count = useStore(useMemo(() => select(rows, (all) => all.length), [rows]));
  const { first, fit, width, shift, reveal } = useViewport(table, count);
  const columns = useMemo(() => columnsThatFit(width, sort.column), [width, sort]);
  const start = Math.max(0, first - MARGIN);
  const end = first + fit + MARGIN;

  // A change to an order that is not on this page leaves the slice equal, and renders nothing.
  const page = useStore(
    useMemo(() => select(rows, (all) => all.slice(start, end)), [rows, start, end]),
  );

  const chosenIndex = (): number => (chosen ? rows.indexOfKey(chosen.id) : -1);

  // A new search keeps the chosen row in view if it can, and a new order starts at the top.
  useLayoutEffect(() => reveal(Math.max(0, chosenIndex())), [rows]);
  useLayoutEffect(() => reveal(0), [sort]);
  useLayoutEffect(() => {
    if (chosenIndex() >= 0) reveal(chosenIndex());
    // The button that cleared the choice has gone, and the keyboard would be left nowhere.
    if (chosen) return () => void queueMicrotask(keepFocus);
  }, [chosen]);

  function keepFocus(): void {
    if (document.activeElement === document.body) table.current?.focus();
  }

  function chooseRow(index: number): void {
    if (count === 0) return;
    table.current?.focus();
    onChoose({ id: rows.keyAt(clamp(index, 0, count - 1)) as number });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') onChoose(undefined);
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -fit,
      PageDown: fit,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (!step) return;
    event.preventDefault();
    // With no chosen row to start from, come in from the edge of the view.
    const edge = step > 0 ? first - 1 : Math.min(count, first + fit);
    chooseRow((chosenIndex() < 0 ? edge : chosenIndex()) + step);
  }

  return (
    <section className="card orders">
      <table
        ref={table}
        role="grid"
        tabIndex={0}
        aria-label="Orders"
        aria-rowcount={count + 1}
        aria-activedescendant={
          page.some(({ id }) => id === chosen?.id) ? `order-${chosen?.id}` : undefined
        }
        style={{ gridTemplateColumns: columns.map((column) => `${column.width}fr`).join(' ') }}
        onKeyDown={onKeyDown}
      >
        <Header columns={columns} sort={sort} onSort={onSort} />
        <tbody style={{ height: heightOf(count), paddingTop: start * ROW_HEIGHT - shift }}>
          {page.map((order, i) => (
            <Row
              key={order.id}
              order={order}
              index={start + i}
              columns={columns}
              isChosen={order.id === chosen?.id}
              onChoose={onChoose}
            />
          ))}
        </tbody>
        {count === 0 && <caption>No order matches this search.</caption>}
      </table>
      <footer>
        {columns.length < COLUMNS.length && <SortChoice sort={sort} onSort={onSort} />}
        <GoToRow count={count} onGo={chooseRow} />
      </footer>
    </section>
  );
}
