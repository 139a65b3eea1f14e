import { checkInteger } from '../checks/checks.js';
import { describe } from '../checks/describe.js';

/**
 * Picks the next capacity when `needed` slots do not fit. It is asked once per growth. Its answer
 * is rounded up, then kept between `needed` and the collection's limit.
 */
export type Growth = (capacity: number, needed: number) => number;

/** How much room a collection starts with, and how it gets more. */
export interface StorageOptions {
  /** Slots to set aside at the start. Default 0. */
  capacity?: number | undefined;
  /** Default {@link doubling}. */
  growth?: Growth | undefined;
}

export const FIRST_CAPACITY = 4;

/** The default policy: 0, 4, 8, 16…, or from 5: 10, 20… A push costs O(1) on average. */
export const doubling: Growth = (capacity) => capacity * 2 || FIRST_CAPACITY;

/** Multiplies the capacity by `factor`, above 1. A smaller one spares memory and copies more. */
export function growByFactor(factor: number): Growth {
  if (!(Number.isFinite(factor) && factor > 1)) {
    const Kind = typeof factor === 'number' ? RangeError : TypeError;
    throw new Kind(`Cannot grow by factor ${describe(factor)}: expected a finite number above 1`);
  }
  return (capacity) => capacity * factor || FIRST_CAPACITY;
}

/** Adds `step` slots at a time. Little room goes unused, but n pushes cost O(n² / step). */
export function growByStep(step: number): Growth {
  checkInteger('grow by step', step, 1, Number.MAX_SAFE_INTEGER);
  return (capacity) => capacity + step;
}

/** Asks `growth` for the next capacity, and keeps its answer from `needed` to `limit`. */
export function nextCapacity(
  growth: Growth,
  capacity: number,
  needed: number,
  limit: number,
): number {
  const answer = growth(capacity, needed);
  const next =
    typeof answer === 'number' ? Math.min(Math.max(Math.ceil(answer), needed), limit) : answer;
  checkInteger('grow by the policy to capacity', next, needed, limit);
  return next;
}
