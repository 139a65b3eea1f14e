export { equalityTester, type ReadonlySequence } from '@coll/core';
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
export { DuplicateKeyError } from './duplicate-key-error.js';
export { selectItem } from './follow/select-item.js';
export { GroupIndex } from './indexes/group-index.js';
export type { IndexOptions } from './indexes/index-keying.js';
export { SortedIndex, type SortedIndexOptions } from './indexes/sorted-index.js';
export { UniqueIndex } from './indexes/unique-index.js';
export { KeyedCollection } from './keyed-collection.js';
export type { KeyOptions } from './store/keying.js';
export { MissingKeyError } from './missing-key-error.js';
export { SortedMap } from './sorted-map/sorted-map.js';
export { leftJoin } from './queries/left-join.js';
export type { QuerySource } from './queries/live.js';
export type { Order, SortValue } from './queries/ordering.js';
export { Query } from './queries/query.js';
export type { Summary } from './queries/tally.js';
export { Totals } from './queries/totals.js';
export type { KeyedChange, ReadonlyKeyedCollection } from './readonly-keyed-collection.js';
export { readonlyKeyedView } from './readonly-keyed-view.js';
export type { Edit, Patch, Place } from './replica/patch.js';
export { Replica } from './replica/replica.js';
export { UndoStack } from './replica/undo-stack.js';
