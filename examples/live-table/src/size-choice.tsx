import { type ReactNode, useState } from 'react';
import { whole } from './format.js';
import { orders, resizeOrders, SIZES } from './orders.js';

export function SizeChoice({ onResize }: { onResize: () => void }): ReactNode {
  const [size, setSize] = useState(orders.length);
  const [isBusy, setBusy] = useState(false);

  function choose(next: number): void {
    setSize(next);
    setBusy(true);
    // Making up a million orders blocks the page, so the notice is painted first.
    requestAnimationFrame(() =>
      setTimeout(() => {
        resizeOrders(next);
        setBusy(false);
        onResize();
      }),
    );
  }

  return (
    <>
      <select
        aria-label="Number of orders"
        value={size}
        onChange={(event) => choose(Number(event.target.value))}
      >
        {SIZES.map((count) => (
          <option key={count} value={count}>
            {whole(count)} rows
          </option>
        ))}
      </select>
      <output className="notice">{isBusy && `Making ${whole(size)} orders…`}</output>
    </>
  );
}
