import { countingSort } from './counting-sort.js';
import { ElementAccess as Float64 } from './element-access.js' with { copy: 'float64' };
import { ElementAccess as Float32 } from './element-access.js' with { copy: 'float32' };
import { ElementAccess as Int32 } from './element-access.js' with { copy: 'int32' };
import { ElementAccess as Uint32 } from './element-access.js' with { copy: 'uint32' };
import { ElementAccess as Int16 } from './element-access.js' with { copy: 'int16' };
import { ElementAccess as Uint16 } from './element-access.js' with { copy: 'uint16' };
import { ElementAccess as Int8 } from './element-access.js' with { copy: 'int8' };
import { ElementAccess as Uint8 } from './element-access.js' with { copy: 'uint8' };
import { ElementAccess as BigInt64 } from './element-access.js' with { copy: 'bigint64' };
import { ElementAccess as BigUint64 } from './element-access.js' with { copy: 'biguint64' };
import { sortFloats, sortSigned, sortUnsigned } from './radix-sort.js';
import type { Owned, TypedListOptions } from './typed-list.js';

/** webpack drops an unused class only if its base is a pure call. */
const base = <B>(Base: B): B => Base;

/** A growable list of 64-bit floats, stored flat in a `Float64Array`. */
export class Float64List
  extends /* @__PURE__ */ base(Float64)<number, Owned<Float64Array>, Float64List>
{
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Float64List, type: Float64Array, sort: sortFloats }, items, options);
  }
}

/** A growable list of 32-bit floats, stored flat in a `Float32Array`. */
export class Float32List
  extends /* @__PURE__ */ base(Float32)<number, Owned<Float32Array>, Float32List>
{
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Float32List, type: Float32Array, sort: sortFloats }, items, options);
  }
}

/** A growable list of signed 32-bit integers, stored flat in an `Int32Array`. */
export class Int32List extends /* @__PURE__ */ base(Int32)<number, Owned<Int32Array>, Int32List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Int32List, type: Int32Array, sort: sortSigned }, items, options);
  }
}

/** A growable list of unsigned 32-bit integers, stored flat in a `Uint32Array`. */
export class Uint32List
  extends /* @__PURE__ */ base(Uint32)<number, Owned<Uint32Array>, Uint32List>
{
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Uint32List, type: Uint32Array, sort: sortUnsigned }, items, options);
  }
}

/** A growable list of signed 16-bit integers, stored flat in an `Int16Array`. */
export class Int16List extends /* @__PURE__ */ base(Int16)<number, Owned<Int16Array>, Int16List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Int16List, type: Int16Array, sort: countingSort }, items, options);
  }
}

/** A growable list of unsigned 16-bit integers, stored flat in a `Uint16Array`. */
export class Uint16List
  extends /* @__PURE__ */ base(Uint16)<number, Owned<Uint16Array>, Uint16List>
{
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Uint16List, type: Uint16Array, sort: countingSort }, items, options);
  }
}

/** A growable list of signed 8-bit integers, stored flat in an `Int8Array`. */
export class Int8List extends /* @__PURE__ */ base(Int8)<number, Owned<Int8Array>, Int8List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Int8List, type: Int8Array, sort: countingSort }, items, options);
  }
}

/** A growable list of bytes, stored flat in a `Uint8Array`. */
export class Uint8List extends /* @__PURE__ */ base(Uint8)<number, Owned<Uint8Array>, Uint8List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Uint8List, type: Uint8Array, sort: countingSort }, items, options);
  }
}

/** A growable list of signed 64-bit BigInts, stored flat in a `BigInt64Array`. */
export class BigInt64List
  extends /* @__PURE__ */ base(BigInt64)<bigint, Owned<BigInt64Array>, BigInt64List>
{
  constructor(items?: Iterable<bigint>, options?: TypedListOptions<bigint>) {
    super({ List: BigInt64List, type: BigInt64Array, sort: sortSigned }, items, options);
  }
}

/** A growable list of unsigned 64-bit BigInts, stored flat in a `BigUint64Array`. */
export class BigUint64List
  extends /* @__PURE__ */ base(BigUint64)<bigint, Owned<BigUint64Array>, BigUint64List>
{
  constructor(items?: Iterable<bigint>, options?: TypedListOptions<bigint>) {
    super({ List: BigUint64List, type: BigUint64Array, sort: sortUnsigned }, items, options);
  }
}
