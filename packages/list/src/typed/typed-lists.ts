// `index.ts` takes each class from its own copy of this file. So each gets its own `ElementAccess`,
// and a built file that holds none of the other nine.

import { countingSort } from './counting-sort.js';
import { ElementAccess } from './element-access.js' with { copy: 'typed' };
import { sortFloats, sortSigned, sortUnsigned } from './radix-sort.js';
import type { Owned, TypedListOptions } from './typed-list.js';

/** A growable list of 64-bit floats, stored flat in a `Float64Array`. */
export class Float64List extends ElementAccess<number, Owned<Float64Array>, Float64List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Float64List, type: Float64Array, sort: sortFloats }, items, options);
  }
}

/** A growable list of 32-bit floats, stored flat in a `Float32Array`. */
export class Float32List extends ElementAccess<number, Owned<Float32Array>, Float32List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Float32List, type: Float32Array, sort: sortFloats }, items, options);
  }
}

/** A growable list of signed 32-bit integers, stored flat in an `Int32Array`. */
export class Int32List extends ElementAccess<number, Owned<Int32Array>, Int32List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Int32List, type: Int32Array, sort: sortSigned }, items, options);
  }
}

/** A growable list of unsigned 32-bit integers, stored flat in a `Uint32Array`. */
export class Uint32List extends ElementAccess<number, Owned<Uint32Array>, Uint32List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Uint32List, type: Uint32Array, sort: sortUnsigned }, items, options);
  }
}

/** A growable list of signed 16-bit integers, stored flat in an `Int16Array`. */
export class Int16List extends ElementAccess<number, Owned<Int16Array>, Int16List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Int16List, type: Int16Array, sort: countingSort }, items, options);
  }
}

/** A growable list of unsigned 16-bit integers, stored flat in a `Uint16Array`. */
export class Uint16List extends ElementAccess<number, Owned<Uint16Array>, Uint16List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Uint16List, type: Uint16Array, sort: countingSort }, items, options);
  }
}

/** A growable list of signed 8-bit integers, stored flat in an `Int8Array`. */
export class Int8List extends ElementAccess<number, Owned<Int8Array>, Int8List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Int8List, type: Int8Array, sort: countingSort }, items, options);
  }
}

/** A growable list of bytes, stored flat in a `Uint8Array`. */
export class Uint8List extends ElementAccess<number, Owned<Uint8Array>, Uint8List> {
  constructor(items?: Iterable<number>, options?: TypedListOptions<number>) {
    super({ List: Uint8List, type: Uint8Array, sort: countingSort }, items, options);
  }
}

/** A growable list of signed 64-bit BigInts, stored flat in a `BigInt64Array`. */
export class BigInt64List extends ElementAccess<bigint, Owned<BigInt64Array>, BigInt64List> {
  constructor(items?: Iterable<bigint>, options?: TypedListOptions<bigint>) {
    super({ List: BigInt64List, type: BigInt64Array, sort: sortSigned }, items, options);
  }
}

/** A growable list of unsigned 64-bit BigInts, stored flat in a `BigUint64Array`. */
export class BigUint64List extends ElementAccess<bigint, Owned<BigUint64Array>, BigUint64List> {
  constructor(items?: Iterable<bigint>, options?: TypedListOptions<bigint>) {
    super({ List: BigUint64List, type: BigUint64Array, sort: sortUnsigned }, items, options);
  }
}
