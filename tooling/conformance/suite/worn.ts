import { range } from './assertions.js';
import { sourceOf } from './subjects.js';

/** A collection of about `length` items that has seen edits, so that its storage is no longer tidy. */
export function worn({ make, item }, length) {
  const collection = make(range(length).map((n) => item(n % 100)));
  const source = sourceOf(collection);
  source.move?.(1, length - 2);
  source.removeAt?.(length >> 1);
  source.shift?.();
  source.push?.(item(7));
  source.insert?.(5, item(8));
  source.insert?.(6, item(9));
  return collection;
}
