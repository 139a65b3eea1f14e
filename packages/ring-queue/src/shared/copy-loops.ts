import { copy } from './copy-loop.js';
import { copy as copyInt8 } from './copy-loop.js' with { copy: 'int8' };
import { copy as copyUint8 } from './copy-loop.js' with { copy: 'uint8' };
import { copy as copyInt16 } from './copy-loop.js' with { copy: 'int16' };
import { copy as copyUint16 } from './copy-loop.js' with { copy: 'uint16' };
import { copy as copyInt32 } from './copy-loop.js' with { copy: 'int32' };
import { copy as copyUint32 } from './copy-loop.js' with { copy: 'uint32' };
import { copy as copyFloat32 } from './copy-loop.js' with { copy: 'float32' };
import { copy as copyFloat64 } from './copy-loop.js' with { copy: 'float64' };
import { copy as copyBigInt64 } from './copy-loop.js' with { copy: 'bigint64' };
import { copy as copyBigUint64 } from './copy-loop.js' with { copy: 'biguint64' };

/** Each element type has its own copy of the loop: one that met them all would run about 20 times slower. */
const LOOPS: Readonly<Record<string, typeof copy | undefined>> = {
  Int8Array: copyInt8,
  Uint8Array: copyUint8,
  Int16Array: copyInt16,
  Uint16Array: copyUint16,
  Int32Array: copyInt32,
  Uint32Array: copyUint32,
  Float32Array: copyFloat32,
  Float64Array: copyFloat64,
  BigInt64Array: copyBigInt64,
  BigUint64Array: copyBigUint64,
};

/**
 * The loop for an element type, since `set` cannot copy part of an array without allocating a view.
 * The rare types share one: `Uint8ClampedArray`, and `Float16Array` where the engine has it.
 */
export function copyLoopFor(typeName: string): typeof copy {
  return LOOPS[typeName] ?? copy;
}
