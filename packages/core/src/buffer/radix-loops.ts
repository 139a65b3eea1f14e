/** Copies each item to the place that `next` holds for its byte at `shift`, and advances that. */
export type Scatter = (from: Int32Array, to: Int32Array, shift: number, key: number) => void;

/**
 * The inner loops of the radix sort, and their two tables. No user code runs during a sort, so all
 * sorts can share them. As constants of one closure, the tables are built into the machine code.
 *
 * Each loop reads several words before it writes any. A read may have to wait until the address of
 * each earlier write is known, so going one item at a time takes about twice as long.
 */
export const loops = /* @__PURE__ */ (() => {
  /** For each of a key's four bytes, how often each value occurs. */
  const counts = new Int32Array(4 * 256);
  /** For each value of this pass's byte, where the next item goes. */
  const next = new Int32Array(256);

  const count = (word: number): void => {
    counts[word & 255]++;
    counts[256 | ((word >>> 8) & 255)]++;
    counts[512 | ((word >>> 16) & 255)]++;
    counts[768 | (word >>> 24)]++;
  };

  function countBytes(words: Int32Array, stride: number, key: number): void {
    counts.fill(0);
    let i = key | 0;
    // prettier-ignore
    for (const end = words.length - 3 * stride; i < end; i += 4 * stride) {
      const a = words[i], b = words[i + stride], c = words[i + 2 * stride], d = words[i + 3 * stride];
      count(a); count(b); count(c); count(d);
    }
    for (; i < words.length; i += stride) count(words[i]);
  }

  const scatterWords: Scatter = (from, to, shift) => {
    // Using each argument before the loop spares every turn the check of its type.
    shift |= 0;
    let i = 0;
    // prettier-ignore
    for (const end = Math.min(from.length, to.length) & ~7; i < end; i += 8) {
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
  };

  const scatterPairs: Scatter = (from, to, shift, key) => {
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
  };

  return { counts, next, countBytes, scatterWords, scatterPairs };
})();
