import { expect, it } from 'vitest';
import { TrialShare } from '../src/trial-share.js';
import { range } from './watched.js';

const SIZE = 999;

/** How far one returning key moves the share, in entries, when `tenths` of evictions are from main. */
function step(isFromMain, tenths) {
  const share = new TrialShare();
  for (const i of range(10_000)) share.noteEviction(i % 10 < tenths, SIZE);
  const before = share.value;
  share.noteReturn(isFromMain, SIZE);
  return Math.round((share.value - before) * SIZE);
}

it('gives one entry to the queue that a returning key had left', () => {
  expect([step(false, 5), step(true, 5)]).toEqual([1, -1]);
});

it('counts a return for more where that queue evicts the fewer', () => {
  expect([step(false, 2), step(true, 2)]).toEqual([1, -4]);
  expect([step(false, 8), step(true, 8)]).toEqual([4, -1]);
});

it('lets popular entries take back only what the trial has borrowed', () => {
  const [fresh, stretched] = range(2).map(() => new TrialShare());
  for (let i = 0; i < SIZE; i++) stretched.noteReturn(false, SIZE);
  const before = [fresh.value, stretched.value];
  for (const share of [fresh, stretched]) share.notePopular(0.01);
  expect(fresh.value).toBe(before[0]);
  expect(stretched.value).toBeCloseTo(before[1] - 0.01);
  stretched.notePopular(1);
  expect(stretched.value).toBeGreaterThan(fresh.value);
  expect(stretched.value).toBeLessThan(0.5);
});
