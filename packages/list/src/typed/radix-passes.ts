// Least-significant-digit radix sorts of unsigned 32-bit words, a byte a pass. They see only
// Int32Arrays, whatever the element type, and so stay monomorphic.

/** Sorts `words`. `scratch` is as long, and its contents are lost. */
export function sortWords(words: Int32Array, scratch: Int32Array): void {
  runPasses(words, scratch, 1, 0, scatterWords);
}

/** Sorts pairs of words, stably, by the word at offset `key` of each. */
export function sortPairs(words: Int32Array, scratch: Int32Array, key: number): void {
  runPasses(words, scratch, 2, key, scatterPairs);
}

/** Copies each item to the place that `next` holds for its byte at `shift`, and advances that. */
type Scatter = (
  from: Int32Array,
  to: Int32Array,
  next: Int32Array,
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
  const counts = countBytes(words, stride, key);
  let from = words;
  let to = scratch;
  for (let pass = 0; pass < 4; pass++) {
    const next = counts.subarray(pass * 256, (pass + 1) * 256);
    // A byte that all of them share orders nothing.
    if (next.includes(words.length / stride)) continue;
    for (let byte = 0, start = 0; byte < 256; byte++) {
      const count = next[byte];
      next[byte] = start;
      start += count;
    }
    scatter(from, to, next, pass * 8, key);
    [from, to] = [to, from];
  }
  if (from !== words) words.set(from);
}

/** For each of a key's four bytes, how often each value occurs. */
function countBytes(words: Int32Array, stride: number, key: number): Int32Array {
  const counts = new Int32Array(4 * 256);
  for (let i = key; i < words.length; i += stride) {
    const word = words[i];
    counts[word & 255]++;
    counts[256 | ((word >>> 8) & 255)]++;
    counts[512 | ((word >>> 16) & 255)]++;
    counts[768 | (word >>> 24)]++;
  }
  return counts;
}

// Both loops read eight words before they write any. A read may have to wait until the address of
// each earlier write is known, so going one item at a time takes about twice as long.

function scatterWords(from: Int32Array, to: Int32Array, next: Int32Array, shift: number): void {
  let i = 0;
  // prettier-ignore
  for (const end = from.length & ~7; i < end; i += 8) {
    const a = from[i], b = from[i | 1], c = from[i | 2], d = from[i | 3];
    const e = from[i | 4], f = from[i | 5], g = from[i | 6], h = from[i | 7];
    const atA = next[(a >>> shift) & 255]++, atB = next[(b >>> shift) & 255]++;
    const atC = next[(c >>> shift) & 255]++, atD = next[(d >>> shift) & 255]++;
    const atE = next[(e >>> shift) & 255]++, atF = next[(f >>> shift) & 255]++;
    const atG = next[(g >>> shift) & 255]++, atH = next[(h >>> shift) & 255]++;
    to[atA] = a; to[atB] = b; to[atC] = c; to[atD] = d;
    to[atE] = e; to[atF] = f; to[atG] = g; to[atH] = h;
  }
  for (; i < from.length; i++) to[next[(from[i] >>> shift) & 255]++] = from[i];
}

function scatterPairs(
  from: Int32Array,
  to: Int32Array,
  next: Int32Array,
  shift: number,
  key: number,
): void {
  const other = key ^ 1;
  let i = 0;
  // prettier-ignore
  for (const end = from.length & ~7; i < end; i += 8) {
    const a = from[i | key], b = from[i | 2 | key], c = from[i | 4 | key], d = from[i | 6 | key];
    const e = from[i | other], f = from[i | 2 | other], g = from[i | 4 | other], h = from[i | 6 | other];
    const atA = next[(a >>> shift) & 255]++ << 1, atB = next[(b >>> shift) & 255]++ << 1;
    const atC = next[(c >>> shift) & 255]++ << 1, atD = next[(d >>> shift) & 255]++ << 1;
    to[atA | key] = a; to[atB | key] = b; to[atC | key] = c; to[atD | key] = d;
    to[atA | other] = e; to[atB | other] = f; to[atC | other] = g; to[atD | other] = h;
  }
  for (; i < from.length; i += 2) {
    const at = next[(from[i | key] >>> shift) & 255]++ << 1;
    to[at] = from[i];
    to[at | 1] = from[i | 1];
  }
}
