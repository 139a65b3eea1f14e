export { equalityTester, type ReadonlySequence } from '@coll/core';
export {
  type Change,
  type Compare,
  type IndexRange,
  type KeyRange,
  type SortedSequence,
  type Store,
  storeOf,
} from '@coll/core/kit';
export { DuplicateKeyError } from './duplicate-key-error.js';
export { GroupIndex } from './indexes/group-index.js';
export type { IndexOptions } from './indexes/index-keying.js';
export { SortedIndex, type SortedIndexOptions } from './indexes/sorted-index.js';
export { UniqueIndex } from './indexes/unique-index.js';
export { KeyedCollection } from './keyed-collection.js';
export type { KeyOptions } from './keying.js';
export { MissingKeyError } from './missing-key-error.js';
export { SortedMap } from './sorted-map/sorted-map.js';
export type { KeyedChange, ReadonlyKeyedCollection } from './readonly-keyed-collection.js';
export { readonlyKeyedView } from './readonly-keyed-view.js';
