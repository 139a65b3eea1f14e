import { Query } from '@coll/keyed';
import { type ReactNode, useMemo, useState } from 'react';
import { BY_VALUE } from './columns.js';
import { Details } from './details.js';
import { Feed } from './feed.js';
import { matching, orders } from './orders.js';
import { StatusTotals } from './status-totals.js';
import { Table } from './table.js';

export function App(): ReactNode {
  const [sort, setSort] = useState(BY_VALUE);
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<number>();

  // Two queries, so that a new search filters the sorted rows and does not sort them again.
  const sorted = useMemo(
    () => new Query(orders, { orderBy: { by: sort.column.by, descending: sort.descending } }),
    [sort],
  );
  const rows = useMemo(() => new Query(sorted, { where: matching(search) }), [sorted, search]);

  return (
    <main>
      <header>
        <h1>Live orders</h1>
        <input
          type="search"
          aria-label="Search orders"
          placeholder="Search by order, customer, product or status"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <Feed />
      </header>
      <StatusTotals rows={rows} />
      <Table rows={rows} sort={sort} onSort={setSort} chosen={chosen} onChoose={setChosen} />
      <Details rows={rows} id={chosen} />
    </main>
  );
}
