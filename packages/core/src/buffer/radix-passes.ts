// Least-significant-digit radix sorts of unsigned 32-bit words, a byte a pass. They see only
// Int32Arrays, whatever the element type, and so stay monomorphic.

import { loops, type Scatter } from './radix-loops.js';

/** Sorts `words`. `scratch` is as long, and its contents are lost. */
export function sortWords(words: Int32Array, scratch: Int32Array): void {
  runPasses(words, scratch, 1, 0, loops.scatterWords);
}

/** Sorts pairs of words, stably, by the word at offset `key` of each. */
export function sortPairs(words: Int32Array, scratch: Int32Array, key: number): void {
  runPasses(words, scratch, 2, key, loops.scatterPairs);
}

function runPasses(
  words: Int32Array,
  scratch: Int32Array,
  stride: number,
  key: number,
  scatter: Scatter,
): void {
  const { counts, next } = loops;
  loops.countBytes(words, stride, key);
  let from = words;
  let to = scratch;
  for (let pass = 0; pass < 4; pass++) {
    // A byte that all of them share orders nothing.
    if (counts.subarray(pass * 256, (pass + 1) * 256).includes(words.length / stride)) continue;
    for (let byte = 0, start = 0; byte < 256; byte++) {
      next[byte] = start;
      start += counts[pass * 256 + byte];
    }
    scatter(from, to, pass * 8, key);
    [from, to] = [to, from];
  }
  if (from !== words) words.set(from);
}
