import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

export const ROW_HEIGHT = 32;

// Browsers cap the height of an element, some at less than a million rows need. So the table's body
// stops growing at MAX_HEIGHT, and the rows are drawn higher up by a share of the excess: none of it
// at the top of the scrollbar, and all of it at the bottom. Only a jump changes that share, so a
// wheel or a finger still moves the rows pixel for pixel, and passes over none.
const MAX_HEIGHT = 4_000_000;
/** A scroll of more pixels than this is a jump, as when the scrollbar is dragged. */
const JUMP = 2_000;
/** For so many pixels at each end, the share stays at none or all. */
const END = 10_000;

export const heightOf = (count: number): number => Math.min(count * ROW_HEIGHT, MAX_HEIGHT);
const excessOf = (count: number): number => count * ROW_HEIGHT - heightOf(count);
export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));
const shareAt = (position: number, range: number): number =>
  clamp((position - END) / Math.max(1, range - 2 * END), 0, 1);

export interface Viewport {
  /** The first row that is in view, and how many fit under the header. */
  readonly first: number;
  readonly fit: number;
  /** The width that there is for columns, in ems. */
  readonly width: number;
  /** How many pixels above its true place each row is drawn. */
  readonly shift: number;
  /** Scrolls no further than it takes to bring a row into view. */
  reveal(index: number): void;
}

export function useViewport(ref: RefObject<HTMLElement | null>, count: number): Viewport {
  const [view, setView] = useState({ top: 0, share: 0, fit: 0, width: 0 });
  const scrolled = useRef({ top: 0, share: 0 });
  const excess = excessOf(count);

  function show(table: HTMLElement, share: number): void {
    scrolled.current = { top: table.scrollTop, share };
    setView({
      ...scrolled.current,
      fit: Math.floor(table.clientHeight / ROW_HEIGHT) - 1,
      width: table.clientWidth / parseFloat(getComputedStyle(table).fontSize),
    });
  }

  /** Scrolls to where `offset` would be if the body had its full height. */
  function scrollTo(table: HTMLElement, offset: number): void {
    const share = shareAt(offset, table.scrollHeight - table.clientHeight + excess);
    table.scrollTop = offset - Math.round(share * excess);
    show(table, share);
  }

  function onScroll(table: HTMLElement): void {
    const top = table.scrollTop;
    const range = table.scrollHeight - table.clientHeight;
    const { top: before, share } = scrolled.current;
    const left = share > 0 && top < END / 2 ? top : share < 1 ? range - top : Infinity;
    if (excess === 0 || left < 1 || Math.abs(top - before) > JUMP) show(table, shareAt(top, range));
    // The scrollbar is about to run out before the rows do, so it goes back to where they are.
    else if (left < END / 2) scrollTo(table, top + Math.round(share * excess));
    else show(table, share);
  }

  const latest = useRef(onScroll);
  useLayoutEffect(() => void (latest.current = onScroll));
  useLayoutEffect(() => {
    const table = ref.current as HTMLElement;
    const measure = (): void => latest.current(table);
    const observer = new ResizeObserver(measure);
    observer.observe(table);
    table.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      table.removeEventListener('scroll', measure);
    };
  }, [ref]);

  function reveal(index: number): void {
    const table = ref.current as HTMLElement;
    const offset = table.scrollTop + Math.round(scrolled.current.share * excess);
    const top = index * ROW_HEIGHT;
    const least = top + 2 * ROW_HEIGHT - table.clientHeight; // Room for the header and the row.
    scrollTo(table, clamp(offset, least, top));
  }

  const shift = Math.round(view.share * excess);
  const first = Math.min(count, Math.round((view.top + shift) / ROW_HEIGHT));
  return { first, fit: view.fit, width: view.width, shift, reveal };
}
