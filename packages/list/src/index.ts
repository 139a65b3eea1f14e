export {
  doubling,
  growByFactor,
  growByStep,
  type Growth,
  type ReadonlySequence,
  type StorageOptions,
} from '@coll/core';
export type { Change, Compare, IndexRange } from '@coll/core/kit';
export { ChunkedList } from './chunked-list.js';
export { Collection } from './collection.js';
export { fixedSizeView } from './fixed-size-view.js';
export { List } from './list.js';
export { listOver } from './list-over.js';
export type { FixedSizeList, MutableList, ReadonlyList } from './list-types.js';
export { type Nested, ReadonlyGrid } from './readonly-grid.js';
export { readonlyView } from './readonly-view.js';
export { BigInt64List } from './typed/big-int64-list.js';
export { BigUint64List } from './typed/big-uint64-list.js';
export { Float32List } from './typed/float32-list.js';
export { Float64List } from './typed/float64-list.js';
export { Int16List } from './typed/int16-list.js';
export { Int32List } from './typed/int32-list.js';
export { Int8List } from './typed/int8-list.js';
export type { TypedListOptions } from './typed/typed-list.js';
export { Uint16List } from './typed/uint16-list.js';
export { Uint32List } from './typed/uint32-list.js';
export { Uint8List } from './typed/uint8-list.js';
