export {
  doubling,
  equalityTester,
  growByFactor,
  growByStep,
  type Growth,
  type ReadonlySequence,
  type StorageOptions,
} from '@coll/core';
export { type Change, type Compare, type IndexRange, type Store, storeOf } from '@coll/core/kit';
export { ChunkedList } from './chunked-list.js';
export { Collection } from './collection.js';
export { fixedSizeView } from './fixed-size-view.js';
export { List } from './list.js';
export { listOver } from './list-over.js';
export type { FixedSizeList, MutableList, ReadonlyList } from './list-types.js';
export { type Nested, ReadonlyGrid } from './readonly-grid.js';
export { readonlyView } from './readonly-view.js';
export type { TypedListOptions } from './typed/typed-list.js';
export {
  BigInt64List,
  BigUint64List,
  Float32List,
  Float64List,
  Int16List,
  Int32List,
  Int8List,
  Uint16List,
  Uint32List,
  Uint8List,
} from './typed/typed-lists.js';
