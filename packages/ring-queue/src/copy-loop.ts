import type { TypedArray } from '@coll/core/kit';

/** Copies `from[i]` to `to[i + shift]`, for each index from `i` up to `end`. */
export type CopyLoop = (
  from: TypedArray,
  to: TypedArray,
  i: number,
  end: number,
  shift: number,
) => void;

// Each element type has its own loop: one shared body goes megamorphic and runs about 20x slower.
const LOOPS: Readonly<Record<string, CopyLoop | undefined>> = {
  Int8Array(from, to, i, end, shift) {
    for (; i < end; i++) to[i + shift] = from[i];
  },
  Uint8Array(from, to, i, end, shift) {
    for (; i < end; i++) to[i + shift] = from[i];
  },
  Int16Array(from, to, i, end, shift) {
    for (; i < end; i++) to[i + shift] = from[i];
  },
  Uint16Array(from, to, i, end, shift) {
    for (; i < end; i++) to[i + shift] = from[i];
  },
  Int32Array(from, to, i, end, shift) {
    for (; i < end; i++) to[i + shift] = from[i];
  },
  Uint32Array(from, to, i, end, shift) {
    for (; i < end; i++) to[i + shift] = from[i];
  },
  Float32Array(from, to, i, end, shift) {
    for (; i < end; i++) to[i + shift] = from[i];
  },
  Float64Array(from, to, i, end, shift) {
    for (; i < end; i++) to[i + shift] = from[i];
  },
  BigInt64Array(from, to, i, end, shift) {
    for (; i < end; i++) to[i + shift] = from[i];
  },
  BigUint64Array(from, to, i, end, shift) {
    for (; i < end; i++) to[i + shift] = from[i];
  },
};

/** Serves the rare types: `Uint8ClampedArray`, and `Float16Array` where the engine has it. */
const anyLoop: CopyLoop = (from, to, i, end, shift) => {
  for (; i < end; i++) to[i + shift] = from[i];
};

/** The loop for an element type. `set` cannot copy part of an array without allocating a view. */
export function copyLoopFor(typeName: string): CopyLoop {
  return LOOPS[typeName] ?? anyLoop;
}
