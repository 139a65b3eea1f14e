import { type Query, select, selectItem } from '@coll/keyed';
import { type ReactNode, useMemo } from 'react';
import { COLUMNS } from './columns.js';
import { whole } from './format.js';
import { type Order, orders } from './orders.js';
import type { Choice } from './table.js';
import { useStore } from './use-store.js';

interface DetailsProps {
  rows: Query<number, Order>;
  id: number | undefined;
  onChoose: (choice: Choice | undefined) => void;
}

export function Details({ id, ...props }: DetailsProps): ReactNode {
  return (
    <aside
      className={id === undefined ? 'card' : 'card chosen'}
      aria-label="Chosen order"
      onKeyDown={({ key }) => key === 'Escape' && props.onChoose(undefined)}
    >
      {id === undefined ? (
        <>
          <h2>No order chosen</h2>
          <p>
            Click a row to follow it. In the table, the arrow keys, Page Up, Page Down, Home and End
            choose one too, and Escape clears the choice.
          </p>
        </>
      ) : (
        <Chosen id={id} {...props} />
      )}
    </aside>
  );
}

function Chosen({ rows, id, onChoose }: DetailsProps & { id: number }): ReactNode {
  const order = useStore(useMemo(() => selectItem(orders, id), [id]));
  const index = useStore(useMemo(() => select(rows, (all) => all.indexOfKey(id)), [rows, id]));

  return (
    <>
      <h2>
        Order #{id} {!order && 'has gone'}
      </h2>
      <div className="actions">
        <button disabled={index < 0} onClick={() => onChoose({ id })}>
          Show row
        </button>
        <button onClick={() => onChoose(undefined)}>Close</button>
      </div>
      {order && (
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
      )}
    </>
  );
}
