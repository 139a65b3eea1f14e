import { sortPairs, sortWords } from '@coll/core/kit';
import { decodeFloats, encodeFloats, flipSigns, isMonotonic, SIGN } from './radix-keys.js';
import type { Elements } from './typed-storage.js';

/** How the bits of an element map to its order. */
type Encoding = 'unsigned' | 'signed' | 'float';

/** Below this many items, the engine's own sort is faster than setting up the passes. */
const MIN_RADIX_LENGTH = 512;
/** The passes count words in 32-bit integers. */
const MAX_RADIX_WORDS = 0x7fffffff;
/** Up to this many items with the same high word are put in order by insertion. */
const MAX_INSERTION_LENGTH = 32;

export const sortFloats = <T>(elements: Elements<T>): void => radixSort(elements, 'float');
export const sortSigned = <T>(elements: Elements<T>): void => radixSort(elements, 'signed');
export const sortUnsigned = <T>(elements: Elements<T>): void => radixSort(elements, 'unsigned');

/**
 * Sorts 32-bit or 64-bit elements into the order of the array's own `sort`. Their bits are recoded
 * in place so that they sort as unsigned words, then restored. It needs as much memory again.
 */
function radixSort<T>(elements: Elements<T>, encoding: Encoding): void {
  const stride = elements.BYTES_PER_ELEMENT / 4;
  if (!suitsRadix(elements.length, stride)) return void elements.sort();
  const words = new Int32Array(elements.buffer, elements.byteOffset, elements.length * stride);
  // Before any bit is recoded, so that nothing has changed if there is no memory for it.
  const scratch = new Int32Array(words.length);
  const high = isLittleEndian() ? stride - 1 : 0;
  const low = stride - 1 - high;

  if (encoding === 'float') encodeFloats(words, stride, high, low);
  if (encoding === 'signed') flipSigns(words, stride, high);
  const ascending = isMonotonic(words, stride, high, low, 0);
  const descending = !ascending && isMonotonic(words, stride, high, low, -1);
  if (!ascending && !descending) {
    if (stride === 1) sortWords(words, scratch);
    else sortLongs(words, scratch, high, low);
  }
  if (encoding === 'float') decodeFloats(words, stride, high, low);
  if (encoding === 'signed') flipSigns(words, stride, high);
  if (descending) elements.reverse();
}

/** Whether to sort so many items, of `stride` words each, by the passes. */
export function suitsRadix(length: number, stride: number): boolean {
  return length >= MIN_RADIX_LENGTH && length * stride <= MAX_RADIX_WORDS;
}

function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

/** Sorts by the high words, which on most data leaves only short runs to sort by their low words. */
function sortLongs(words: Int32Array, scratch: Int32Array, high: number, low: number): void {
  sortPairs(words, scratch, high);
  for (let start = 0, end = 2; start < words.length; start = end, end += 2) {
    while (end < words.length && words[end + high] === words[start + high]) end += 2;
    if (end - start <= 2 * MAX_INSERTION_LENGTH) insertionSort(words, start + low, end);
    else sortLowWords(words, scratch, start + low, end);
  }
}

/** Sorts every second word from `first` on. */
function insertionSort(words: Int32Array, first: number, end: number): void {
  for (let i = first + 2; i < end; i += 2) {
    const word = words[i];
    let at = i;
    for (; at > first && (words[at - 2] ^ SIGN) > (word ^ SIGN); at -= 2) words[at] = words[at - 2];
    words[at] = word;
  }
}

/** Sorts every second word from `first` on, by gathering them in `scratch`. */
function sortLowWords(words: Int32Array, scratch: Int32Array, first: number, end: number): void {
  let count = 0;
  let differ = 0;
  for (let i = first; i < end; i += 2) differ |= (scratch[count++] = words[i]) ^ words[first];
  if (differ === 0) return;
  if (suitsRadix(count, 1))
    sortWords(scratch.subarray(0, count), scratch.subarray(count, 2 * count));
  else new Uint32Array(scratch.buffer, 0, count).sort();
  for (let i = 0; i < count; i++) words[first + 2 * i] = scratch[i];
}
