import type { TypedArray } from '@coll/core/kit';

/** Copies `from[i]` to `to[i + shift]`, for each index from `i` up to `end`. */
export function copy(
  from: TypedArray,
  to: TypedArray,
  i: number,
  end: number,
  shift: number,
): void {
  for (; i < end; i++) to[i + shift] = from[i];
}
