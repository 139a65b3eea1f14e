import { newSlots } from '../buffer/slots.js';

/** Converts and truncates a position as Array's methods do. */
export function toInteger(value: unknown): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  return Math.trunc(Number(value)) || 0;
}

/** An integer as `slice` reads it: from the end if negative, and kept from 0 to `length`. */
export function clampPosition(position: number, length: number): number {
  return position < 0 ? Math.max(position + length, 0) : Math.min(position, length);
}

/** The integers from `start` up to but not including `end`. */
export function indexRun(start: number, end: number): number[] {
  const indices = newSlots<number>(end - start);
  for (let i = start; i < end; i++) indices[i - start] = i;
  return indices;
}

/** The order that takes back `order`, which put the item from `order[i]` at `start + i`. */
export function inverseOrder(start: number, order: readonly number[]): number[] {
  const inverse = newSlots<number>(order.length);
  for (let i = 0; i < order.length; i++) inverse[order[i] - start] = start + i;
  return inverse;
}
