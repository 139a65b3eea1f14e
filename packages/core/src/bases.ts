// The kit's base classes, with every read method. Only these names bring the shared loops into a bundle.
// A class that takes its own copy of the loops would hide those, so it extends a `Bare…` name or a copy
// instead. A `Bare…` name is the very same class, so `instanceof` holds for both.

import { BatchedSequence as BareBatched } from './events/batched-sequence.js';
import { HookedSequence as BareHooked } from './events/hooked-sequence.js';
import { EditableSequence as BareEditable } from './sequence/editable-sequence.js';
import type { Loops as OwnLoops } from './sequence/loops.js';
import { ReorderableSequence as BareReorderable } from './sequence/reorderable-sequence.js';
import { BareSequence, NoLoops } from './sequence/sequence.js';
import { withSharedLoops } from './sequence/shared-loops.js';
import { SearchableSequence as BareSearchable } from './tree/searchable-sequence.js';
import type { Handle } from './tree/sorted-node.js';
import { TreeSequence as BareTree } from './tree/tree-sequence.js';

export type Loops<T> = OwnLoops<T>;
export const Loops: typeof OwnLoops = /* @__PURE__ */ withSharedLoops(NoLoops);

export type Sequence<T> = BareSequence<T>;
export const Sequence: typeof BareSequence = /* @__PURE__ */ withSharedLoops(BareSequence);

export type EditableSequence<T> = BareEditable<T>;
export const EditableSequence: typeof BareEditable = /* @__PURE__ */ withSharedLoops(BareEditable);

export type ReorderableSequence<T> = BareReorderable<T>;
export const ReorderableSequence: typeof BareReorderable =
  /* @__PURE__ */ withSharedLoops(BareReorderable);

export type HookedSequence<T, Extra = never> = BareHooked<T, Extra>;
export const HookedSequence: typeof BareHooked = /* @__PURE__ */ withSharedLoops(BareHooked);

export type BatchedSequence<T, Extra = never> = BareBatched<T, Extra>;
export const BatchedSequence: typeof BareBatched = /* @__PURE__ */ withSharedLoops(BareBatched);

export type TreeSequence<K, T, H = Handle<K>> = BareTree<K, T, H>;
export const TreeSequence: typeof BareTree = /* @__PURE__ */ withSharedLoops(BareTree);

export type SearchableSequence<K, T, H = Handle<K>> = BareSearchable<K, T, H>;
export const SearchableSequence: typeof BareSearchable =
  /* @__PURE__ */ withSharedLoops(BareSearchable);
