import { type Query, select } from '@coll/keyed';
import { type ReactNode, useMemo } from 'react';
import { COLUMNS } from './columns.js';
import { whole } from './format.js';
import { type Order, orders } from './orders.js';
import { useStore } from './use-store.js';

export function Details({ rows, id }: { rows: Query<number, Order>; id?: number }): ReactNode {
  return (
    <aside className="card" aria-label="Chosen order">
      {id === undefined ? (
        <>
          <h2>No order chosen</h2>
          <p>
            Click a row to follow it. In the table, the arrow keys, Page Up, Page Down, Home and End
            choose one too.
          </p>
        </>
      ) : (
        <Chosen rows={rows} id={id} />
      )}
    </aside>
  );
}

function Chosen({ rows, id }: { rows: Query<number, Order>; id: number }): ReactNode {
  const order = useStore(useMemo(() => select(orders, (all) => all.get(id)), [id]));
  const index = useStore(useMemo(() => select(rows, (all) => all.indexOfKey(id)), [rows, id]));
  if (!order) return <h2>Order #{id} has gone</h2>;

  return (
    <>
      <h2>Order #{id}</h2>
      <dl>
        {COLUMNS.slice(1).map(({ title, show }) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>{show(order)}</dd>
          </div>
        ))}
        <div>
          <dt>Row</dt>
          <dd>{index < 0 ? 'Not in this search' : whole(index + 1)}</dd>
        </div>
      </dl>
    </>
  );
}
