export {
  doubling,
  equalityTester,
  growByFactor,
  growByStep,
  type Growth,
  type ReadonlySequence,
  type StorageOptions,
} from '@coll/core';
export {
  batchAll,
  type Change,
  type Compare,
  type IndexRange,
  type KeyRange,
  select,
  type SortedSequence,
  type Store,
  storeOf,
} from '@coll/core/kit';
export { ChunkedList } from './chunked-list.js';
export { Collection } from './collection.js';
export { fixedSizeView } from './fixed-size-view.js';
export { List } from './list.js';
export { listOver } from './list-over.js';
export type { FixedSizeList, MutableList, ReadonlyList } from './list-types.js';
export { type Nested, ReadonlyGrid } from './readonly-grid.js';
export { readonlyView } from './readonly-view.js';
export { SortedList, type SortedListOptions } from './sorted-list.js';
export type { TypedListOptions } from './typed/typed-list.js';
// Stryker disable StringLiteral: the name of a copy cannot be an expression.
export { BigInt64List } from './typed/typed-lists.js' with { copy: 'bigint64' };
export { BigUint64List } from './typed/typed-lists.js' with { copy: 'biguint64' };
export { Float32List } from './typed/typed-lists.js' with { copy: 'float32' };
export { Float64List } from './typed/typed-lists.js' with { copy: 'float64' };
export { Int16List } from './typed/typed-lists.js' with { copy: 'int16' };
export { Int32List } from './typed/typed-lists.js' with { copy: 'int32' };
export { Int8List } from './typed/typed-lists.js' with { copy: 'int8' };
export { Uint16List } from './typed/typed-lists.js' with { copy: 'uint16' };
export { Uint32List } from './typed/typed-lists.js' with { copy: 'uint32' };
export { Uint8List } from './typed/typed-lists.js' with { copy: 'uint8' };
