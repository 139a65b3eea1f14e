import { createRequire } from 'node:module';
import type * as Mnemonist from 'mnemonist';
import type * as SortedBtree from 'sorted-btree';

export { Repeater, FixedBuffer } from '@repeaterjs/repeater';
export { default as Denque } from 'denque';
export { default as FastFifo } from 'fast-fifo';
export { default as FastPriorityQueue } from 'fastpriorityqueue';
export { default as FlatQueue } from 'flatqueue';
export { Deque as SdslDeque } from 'js-sdsl';
export { OrderedMap as SdslOrderedMap } from 'js-sdsl';
export { LRUCache } from 'lru-cache';
export { default as reusify } from 'reusify';
export { RingBuffer } from 'ringbuf.js';
export { default as TinyQueue } from 'tinyqueue';
export { default as YoctoQueue } from 'yocto-queue';

// mnemonist offers its single modules to `require` only, and loading all of it slows every process.
const require = createRequire(import.meta.url);
export const CircularBuffer: typeof Mnemonist.CircularBuffer = require('mnemonist/circular-buffer');
export const MnemonistHeap: typeof Mnemonist.Heap = require('mnemonist/heap');
export const MnemonistVector: new (
  type: unknown,
  capacity: number,
) => Mnemonist.Vector = require('mnemonist/vector');
export const BTree: typeof SortedBtree.default = require('sorted-btree').default;
