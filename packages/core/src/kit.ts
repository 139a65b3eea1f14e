// What the other packages build on. An old package must run on a newer core, so all of this
// follows semver, protected members included: add only what two packages need.

export {
  BatchedSequence,
  EditableSequence,
  HookedSequence,
  Loops,
  ReorderableSequence,
  SearchableSequence,
  Sequence,
  TreeSequence,
} from './bases.js';

export { concatAll } from './buffer/concat-all.js';
export { copySlots } from './buffer/copy-slots.js';
export { nextCapacity } from './buffer/growth.js';
export { adoptSlots, bufferWith } from './buffer/growth-buffer.js';
export { Parts } from './buffer/parts.js';
export { sortPairs, sortWords } from './buffer/radix-passes.js';
export { asSlots, MAX_FAST_LENGTH, newSlots, VACANT } from './buffer/slots.js';

export { checkAnswer, isThenable } from './checks/answers.js';
export {
  checkFunction,
  checkIndex,
  checkInteger,
  checkLength,
  checkOptions,
  MAX_LENGTH,
} from './checks/checks.js';
export { describe } from './checks/describe.js';
export { namedError } from './checks/named-error.js';

export { batchAll } from './events/batch-all.js';
export { BatchedSequence as BareBatchedSequence } from './events/batched-sequence.js';
export { callEach } from './events/call-each.js';
export type { Change } from './events/change.js';
export type { Undo } from './events/journal.js';
export { observe, observeAll, type Observed } from './events/observed.js';
export { select } from './events/select.js';
export { isPlainObject } from './events/shallow-equals.js';
export { type Store, storeOf } from './events/store.js';

export { SlotHeap } from './heap/slot-heap.js';

export { KeyIndex } from './keys/key-index.js';
export { KeyMap } from './keys/key-map.js';

export { type MapIteratorOf, MapLike } from './maps/map-like.js';

export {
  EditableSequence as BareEditableSequence,
  type SpliceArguments,
} from './sequence/editable-sequence.js';
export { ForwardingView } from './sequence/forwarding-view.js';
export { BaseIterator, changedError, StepIterator, TaggedIterator } from './sequence/iterator.js';
export { LinearLoops } from './sequence/linear-loops.js';
export {
  checkTie,
  type Compare,
  defaultCompare,
  type IndexRange,
  readRange,
} from './sequence/ordering.js';
export { askOverride, bySome, searchByOverride } from './sequence/overrides.js';
export { indexRun, inverseOrder, toInteger } from './sequence/positions.js';
export { type Inspect, type InspectOptions, join, show } from './sequence/printing.js';
export { checkIterable, isPlainArray, readItems } from './sequence/read-items.js';
export { ReorderableSequence as BareReorderableSequence } from './sequence/reorderable-sequence.js';
export {
  callApart,
  type Run,
  runUpTo,
  sameValueZero,
  searchRun,
  wholeRun,
} from './sequence/run.js';
export { type Seal, seal, unseal } from './sequence/seal.js';
export { BareSequence, jsonOf, stampOf } from './sequence/sequence.js';
export { SequenceView } from './sequence/sequence-view.js';
export type { KeyRange, SortedSequence } from './sequence/sorted-sequence.js';
export { withCopy } from './sequence/with-copy.js';

export { type Columns, type Fields, SharedLayout } from './threads/layout.js';
export { RingEnd, ringLayout } from './threads/ring-end.js';
export type { AttachOptions, SharedEnd } from './threads/shared-end.js';
export {
  checkArrayType,
  type TypedArray,
  type TypedArrayConstructor,
} from './threads/typed-array.js';

export { Guarded, type Refusals } from './tools/guard.js';
export { hide } from './tools/hide.js';
export { showCounts } from './tools/show-counts.js';
export { dependOn, Opaque, rawItemsOf, rawOf, unwrapFor, wrapFor } from './tools/vue.js';

export type { Chunk } from './tree/chunk.js';
export { ChunkTree } from './tree/chunk-tree.js';
export { checkComparable, checkOrder } from './tree/comparator-checks.js';
export { type Edge, type Edges, edgesOf } from './tree/key-range.js';
export {
  checkSortKey,
  copyIfDate,
  isDate,
  type SortKind,
  storedSortKey,
} from './tree/sort-keys.js';
export { insertPlanned, planInsertion } from './tree/sorted-insertion.js';
export { type Handle, rankOf, type Spot } from './tree/sorted-node.js';
export {
  keysToStore,
  keyToSeek,
  keyToStore,
  kindAmong,
  orderOfKeys,
  seek,
  spotOfKey,
  ties,
} from './tree/sorted-search.js';
export { type SortedRows, SortedTree } from './tree/sorted-tree.js';

export { reporter } from './waiting/reporter.js';
export { checkSignal, onAbort } from './waiting/signal.js';
export { type TimeLimit, timeoutError } from './waiting/time-limit.js';
export { startTimer } from './waiting/timer.js';
export { Unshared } from './waiting/unshared.js';
export {
  checkBound,
  checkTime,
  checkWait,
  type WaitArgument,
  type WaitOptions,
} from './waiting/wait-options.js';
export { type Waiter, WaitQueue } from './waiting/wait-queue.js';

// The values of the main entry, so that a package in Node need load only this one file of core.
export { doubling, equalityTester, growByFactor, growByStep, GrowthBuffer } from './index.js';

// Only older packages import these, and each is marked as deprecated where it is declared.

export { findRunApart } from './sequence/run.js';
export { spotOf } from './tree/sorted-node.js';
export type { AbortSignalLike } from './waiting/signal.js';
