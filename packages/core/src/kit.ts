// What the other packages build on. An old package must run on a newer core, so all of this
// follows semver, protected members included: add only what two packages need.

export { callEach } from './events/call-each.js';
export type { Change } from './events/change.js';
export {
  checkFunction,
  checkIndex,
  checkInteger,
  checkLength,
  checkOptions,
  MAX_LENGTH,
} from './checks/checks.js';
export { type Chunk, ChunkTree } from './tree/chunk-tree.js';
export { describe } from './checks/describe.js';
export { EditableSequence } from './sequence/editable-sequence.js';
export { nextCapacity } from './buffer/growth.js';
export { HookedSequence } from './events/hooked-sequence.js';
export { BaseIterator, changedError } from './sequence/iterator.js';
export { type Compare, defaultCompare, type IndexRange, readRange } from './sequence/ordering.js';
export { checkIterable, isPlainArray, readItems } from './checks/read-items.js';
export { ReorderableSequence } from './sequence/reorderable-sequence.js';
export { jsonOf, Sequence, stampOf } from './sequence/sequence.js';
export { type Columns, type Fields, SharedLayout } from './threads/layout.js';
export { RingEnd, ringLayout } from './threads/ring-end.js';
export type { AttachOptions, SharedEnd } from './threads/shared-end.js';
export { type AbortSignalLike, checkSignal } from './waiting/signal.js';
export {
  checkArrayType,
  type TypedArray,
  type TypedArrayConstructor,
} from './threads/typed-array.js';
export { SequenceView } from './sequence/sequence-view.js';
export { MAX_FAST_LENGTH, newSlots, VACANT } from './buffer/slots.js';
