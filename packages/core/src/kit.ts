// What the other packages build on. An old package must run on a newer core, so all of this
// follows semver, protected members included: add only what two packages need.

export { callEach } from './call-each.js';
export type { Change } from './change.js';
export {
  checkFunction,
  checkIndex,
  checkInteger,
  checkLength,
  checkOptions,
  MAX_LENGTH,
} from './checks.js';
export { type Chunk, ChunkTree } from './chunk-tree.js';
export { describe } from './describe.js';
export { EditableSequence } from './editable-sequence.js';
export { nextCapacity } from './growth.js';
export { HookedSequence } from './hooked-sequence.js';
export { BaseIterator, changedError } from './iterator.js';
export { type Compare, defaultCompare, type IndexRange, readRange } from './ordering.js';
export { checkIterable, isPlainArray, readItems } from './read-items.js';
export { ReorderableSequence } from './reorderable-sequence.js';
export { jsonOf, Sequence, stampOf } from './sequence.js';
export { type Columns, type Fields, SharedLayout } from './shared/layout.js';
export { RingEnd, ringLayout } from './shared/ring-end.js';
export type { AttachOptions, SharedEnd } from './shared/shared-end.js';
export { type AbortSignalLike, checkSignal } from './shared/signal.js';
export {
  checkArrayType,
  type TypedArray,
  type TypedArrayConstructor,
} from './shared/typed-array.js';
export { SequenceView } from './sequence-view.js';
export { MAX_FAST_LENGTH, newSlots, VACANT } from './slots.js';
