import { expect, it } from 'vitest';
import { geometricMean, pairedRatio } from '../src/harness/statistics.js';

it('takes a ratio and its quartiles from the same pairs of times', () => {
  // The median times are equal, though the rival took longer in four turns of five.
  const ours = [1, 2, 12, 20, 30];
  const theirs = [2, 6, 48, 100, 12];
  expect(pairedRatio(ours, theirs)).toEqual({ ratio: 3, low: 2, high: 4 });
});

it('takes the middle of two turns', () => {
  expect(pairedRatio([1, 1], [1, 3])).toEqual({ ratio: 2, low: 1.5, high: 2.5 });
});

it('lets a win and a loss of the same factor cancel in the mean', () => {
  expect(geometricMean([4, 0.25, 8])).toBeCloseTo(2);
});
