import { type QuerySource, select, Totals } from '@coll/keyed';
import { type ReactNode, useMemo } from 'react';
import { money, whole } from './format.js';
import { type Order, type Status, STATUSES, valueOf } from './orders.js';
import { useStore } from './use-store.js';

export function StatusTotals({ rows }: { rows: QuerySource<number, Order> }): ReactNode {
  const totals = useMemo(() => new Totals(rows, valueOf, { groupBy: (o) => o.status }), [rows]);
  return (
    <section className="totals" aria-label="Totals">
      <Total totals={totals} />
      {STATUSES.map((status) => (
        <Total key={status} totals={totals} status={status} />
      ))}
    </section>
  );
}

function Total({ totals, status }: { totals: Totals<Order, Status>; status?: Status }): ReactNode {
  const { count, sum } = useStore(
    useMemo(
      () => select(totals, (all) => (status ? all.get(status) : all.get())),
      [totals, status],
    ),
  );
  return (
    <div className="card">
      <h2 className={status && `status ${status}`}>{status ?? 'All'}</h2>
      <b>{money(sum)}</b>
      <p>
        {whole(count)} <span>{count === 1 ? 'order' : 'orders'}</span>
      </p>
    </div>
  );
}
