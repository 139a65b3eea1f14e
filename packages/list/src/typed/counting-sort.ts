/** Sorts 8-bit or 16-bit integers by counting each value. */
export function countingSort(elements: Int8Array | Uint8Array | Int16Array | Uint16Array): void {
  const { length } = elements;
  const values = 1 << (8 * elements.BYTES_PER_ELEMENT);
  // With few items, visiting a counter for each value costs more than comparing.
  if (length < values / 4 + 256) return void elements.sort();
  const min = elements instanceof Int8Array || elements instanceof Int16Array ? -values / 2 : 0;
  const counts = new Float64Array(values);
  for (let i = 0; i < length; i++) counts[elements[i] - min]++;
  for (let value = 0, at = 0; value < values; value++) {
    for (const end = at + counts[value]; at < end; at++) elements[at] = value + min;
  }
}
