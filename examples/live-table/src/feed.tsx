import { type ReactNode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { whole } from './format.js';
import { changeAnOrder, orders } from './orders.js';

const TICK_MS = 50;
const UPDATES_PER_TICK = 200;

interface Speed {
  readonly perSecond: number;
  /** What one update takes, with its share of the queries, the totals and React's rendering. */
  readonly microseconds: number;
}

/** How long the last sort or search took, with the totals and React's rendering. */
export interface Timing {
  readonly job: 'sort' | 'search';
  readonly milliseconds: number;
}

/** Changes orders, and reports the speed each second. It returns a function that stops it. */
function startFeed(report: (speed: Speed) => void): () => void {
  let since = performance.now();
  let updates = 0;
  let busy = 0;
  const timer = setInterval(() => {
    const start = performance.now();
    // The batch makes each `select` read once. `flushSync` is here only to time the rendering too.
    flushSync(() =>
      orders.batch(() => {
        for (let i = 0; i < UPDATES_PER_TICK; i++) changeAnOrder();
      }),
    );
    const end = performance.now();
    updates += UPDATES_PER_TICK;
    busy += end - start;
    if (end - since < 1000) return;
    report({ perSecond: (1000 * updates) / (end - since), microseconds: (1000 * busy) / updates });
    since = end;
    updates = busy = 0;
  }, TICK_MS);
  return () => clearInterval(timer);
}

export function Feed({ timing }: { timing: Timing | undefined }): ReactNode {
  const [isPaused, setPaused] = useState(() => matchMedia('(prefers-reduced-motion)').matches);
  const [speed, setSpeed] = useState<Speed>();
  useEffect(() => (isPaused ? undefined : startFeed(setSpeed)), [isPaused]);

  return (
    <>
      <section className="speed" aria-label="Speed, with rendering" title="Times include rendering">
        <p>
          <b>{timing ? timing.milliseconds.toFixed(0) : '–'} ms</b> last {timing?.job ?? 'sort'}
        </p>
        <p>
          <b>{isPaused ? 0 : speed ? whole(speed.perSecond) : '–'}</b> updates/s
        </p>
        <p>
          <b>{speed ? speed.microseconds.toFixed(1) : '–'} µs</b> per update
        </p>
      </section>
      <button className="pause" onClick={() => setPaused(!isPaused)}>
        {isPaused ? 'Resume' : 'Pause'}
      </button>
    </>
  );
}
