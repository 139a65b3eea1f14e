// Least-significant-digit radix sorts of unsigned 32-bit words, in three passes of 11 bits. They
// see only Int32Arrays, whatever the element type, and so stay monomorphic.

const DIGIT_BITS = 11;
const DIGITS = 2048;
const DIGIT_MASK = 2047;

/** Sorts `words`. `scratch` is as long, and its contents are lost. */
export function sortWords(words: Int32Array, scratch: Int32Array): void {
  runPasses(words, scratch, 1, 0, scatterWords);
}

/** Sorts pairs of words, stably, by the word at offset `key` of each. */
export function sortPairs(words: Int32Array, scratch: Int32Array, key: number): void {
  runPasses(words, scratch, 2, key, scatterPairs);
}

type Scatter = (
  from: Int32Array,
  to: Int32Array,
  starts: Int32Array,
  shift: number,
  key: number,
) => void;

function runPasses(
  words: Int32Array,
  scratch: Int32Array,
  stride: number,
  key: number,
  scatter: Scatter,
): void {
  const counts = countDigits(words, stride, key);
  let from = words;
  let to = scratch;
  for (let pass = 0; pass < 3; pass++) {
    const shift = pass * DIGIT_BITS;
    const starts = counts.subarray(pass * DIGITS, (pass + 1) * DIGITS);
    // A digit that all of them share orders nothing.
    if (starts[(words[key] >>> shift) & DIGIT_MASK] === words.length) continue;
    for (let digit = 0, start = 0; digit < DIGITS; digit++) {
      const count = starts[digit];
      starts[digit] = start;
      start += count;
    }
    scatter(from, to, starts, shift, key);
    [from, to] = [to, from];
  }
  if (from !== words) words.set(from);
}

/** For each of the three digits, how many words each of its values will take up. */
function countDigits(words: Int32Array, stride: number, key: number): Int32Array {
  const counts = new Int32Array(3 * DIGITS);
  for (let i = key; i < words.length; i += stride) {
    const word = words[i];
    counts[word & DIGIT_MASK] += stride;
    counts[DIGITS + ((word >>> DIGIT_BITS) & DIGIT_MASK)] += stride;
    counts[2 * DIGITS + (word >>> (2 * DIGIT_BITS))] += stride;
  }
  return counts;
}

function scatterWords(from: Int32Array, to: Int32Array, starts: Int32Array, shift: number): void {
  for (let i = 0; i < from.length; i++) {
    const word = from[i];
    to[starts[(word >>> shift) & DIGIT_MASK]++] = word;
  }
}

function scatterPairs(
  from: Int32Array,
  to: Int32Array,
  starts: Int32Array,
  shift: number,
  key: number,
): void {
  for (let i = 0; i < from.length; i += 2) {
    const digit = (from[i + key] >>> shift) & DIGIT_MASK;
    const at = starts[digit];
    starts[digit] = at + 2;
    to[at] = from[i];
    to[at + 1] = from[i + 1];
  }
}
