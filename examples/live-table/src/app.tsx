import { Query } from '@coll/keyed';
import { type ReactNode, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { BY_VALUE, type Sort } from './columns.js';
import { Details } from './details.js';
import { Feed, type Timing } from './feed.js';
import { matching, orders, wordsOf } from './orders.js';
import { SizeChoice } from './size-choice.js';
import { StatusTotals } from './status-totals.js';
import { type Choice, Table } from './table.js';

export function App(): ReactNode {
  const [sort, setSort] = useState(BY_VALUE);
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<Choice>();
  const [timing, setTiming] = useState<Timing>();
  const words = wordsOf(search);

  // Two queries, so that a new search filters the sorted rows and does not sort them again.
  const sorted = useMemo(
    () => new Query(orders, { orderBy: { by: sort.column.by, descending: sort.descending } }),
    [sort],
  );
  const rows = useMemo(
    () => (words ? new Query(sorted, { where: matching(words) }) : sorted),
    [sorted, words],
  );

  /** A query does its work when it is first read, so the time has to include the rendering. */
  function time(job: Timing['job'], update: () => void): void {
    const start = performance.now();
    flushSync(update);
    setTiming({ job, milliseconds: performance.now() - start });
  }

  function onSort(next: Sort): void {
    time('sort', () => setSort(next));
  }

  function onSearch(next: string): void {
    if (wordsOf(next) === words) setSearch(next);
    else time('search', () => setSearch(next));
  }

  return (
    <main>
      <header>
        <h1>Live orders</h1>
        <a href="board/">Shared board</a>
        <div className="controls">
          <input
            type="search"
            aria-label="Search orders"
            placeholder="Search orders"
            value={search}
            onChange={(event) => onSearch(event.target.value)}
          />
          <SizeChoice onResize={() => setTiming(undefined)} />
        </div>
        <Feed timing={timing} />
      </header>
      <StatusTotals rows={words ? rows : orders} />
      <Table rows={rows} sort={sort} onSort={onSort} chosen={chosen} onChoose={setChosen} />
      <Details rows={rows} id={chosen?.id} onChoose={setChosen} />
    </main>
  );
}
