import { type KeyboardEvent, type RefObject, useLayoutEffect, useState } from 'react';

export const ROW_HEIGHT = 32;

/** The first row that is in view in a scrolling table, and how many fit under its header. */
export interface Viewport {
  readonly first: number;
  readonly fit: number;
}

const viewportOf = (table: HTMLElement): Viewport => ({
  first: Math.round(table.scrollTop / ROW_HEIGHT),
  fit: Math.floor(table.clientHeight / ROW_HEIGHT) - 1,
});

export function useViewport(ref: RefObject<HTMLElement | null>): Viewport {
  const [viewport, setViewport] = useState({ first: 0, fit: 0 });
  useLayoutEffect(() => {
    const table = ref.current as HTMLElement;
    const measure = (): void => setViewport(viewportOf(table));
    const observer = new ResizeObserver(measure);
    observer.observe(table);
    table.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      table.removeEventListener('scroll', measure);
    };
  }, [ref]);
  return viewport;
}

/** If the key moves between rows, scrolls to the row that it leads to, and returns its index. */
export function moveByKey(
  event: KeyboardEvent<HTMLElement>,
  from: number,
  count: number,
): number | undefined {
  const table = event.currentTarget;
  const { first, fit } = viewportOf(table);
  const steps = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -fit,
    PageDown: fit,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[event.key as keyof typeof steps];
  if (!step || count === 0) return undefined;
  event.preventDefault();
  table.focus();

  // If no row is chosen, or it has moved out of view, come in from the edge.
  if (from < first || from > first + fit) from = step > 0 ? first - 1 : first + fit;
  const index = Math.max(0, Math.min(count - 1, from + step));
  const top = index * ROW_HEIGHT;
  const least = top + 2 * ROW_HEIGHT - table.clientHeight; // Room for the header and the row.
  table.scrollTop = Math.min(top, Math.max(least, table.scrollTop));
  return index;
}
