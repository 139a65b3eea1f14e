import type { ReactNode } from 'react';
import { COLUMNS, type Sort } from './columns.js';
import { whole } from './format.js';

/** The way to sort by a column that a narrow table has no room for. */
export function SortChoice(props: { sort: Sort; onSort: (sort: Sort) => void }): ReactNode {
  return (
    <select
      aria-label="Sort by"
      value={COLUMNS.indexOf(props.sort.column)}
      onChange={({ target }) =>
        props.onSort({ column: COLUMNS[Number(target.value)], descending: false })
      }
    >
      {COLUMNS.map(({ title }, index) => (
        <option key={title} value={index}>
          By {title.toLowerCase()}
        </option>
      ))}
    </select>
  );
}

export function GoToRow(props: { count: number; onGo: (index: number) => void }): ReactNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        props.onGo(Number(new FormData(event.currentTarget).get('row')) - 1);
      }}
    >
      <input name="row" type="number" min={1} required aria-label="Go to row" placeholder="Row" />
      <p>of {whole(props.count)}</p>
      <button disabled={props.count === 0}>Go</button>
    </form>
  );
}
