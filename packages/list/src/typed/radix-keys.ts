// Elements as keys that sort as unsigned words. Each element is `stride` words long, and `high` and
// `low` are the offsets of its high and low word. A 32-bit element is both.

/** Flipping this bit makes a signed comparison an unsigned one. */
export const SIGN = -0x80000000;

export function flipSigns(words: Int32Array, stride: number, high: number): void {
  for (let i = high; i < words.length; i += stride) words[i] ^= SIGN;
}

/** Inverts negative numbers and sets the sign of the others. Every `NaN` counts as positive. */
export function encodeFloats(words: Int32Array, stride: number, high: number, low: number): void {
  const infinity = stride === 1 ? 0x7f800000 : 0x7ff00000;
  for (let i = 0; i < words.length; i += stride) {
    const word = words[i + high];
    const magnitude = word & ~SIGN;
    const isNaN =
      magnitude >= infinity && (magnitude > infinity || (stride > 1 && words[i + low] !== 0));
    const invert = isNaN ? 0 : word >> 31;
    words[i + low] ^= invert;
    words[i + high] = (magnitude | SIGN) ^ invert;
  }
}

export function decodeFloats(words: Int32Array, stride: number, high: number, low: number): void {
  for (let i = 0; i < words.length; i += stride) {
    const word = words[i + high];
    const invert = ~word >> 31;
    words[i + low] ^= invert;
    words[i + high] = word ^ (invert | SIGN);
  }
}

/** Whether the elements ascend or, with `invert` at -1, descend. */
export function isMonotonic(
  words: Int32Array,
  stride: number,
  high: number,
  low: number,
  invert: 0 | -1,
): boolean {
  const flip = SIGN ^ invert;
  for (let i = stride; i < words.length; i += stride) {
    const word = words[i - stride + high] === words[i + high] ? i + low : i + high;
    if ((words[word - stride] ^ flip) > (words[word] ^ flip)) return false;
  }
  return true;
}
