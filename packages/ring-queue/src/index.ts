export { equalityTester, type ReadonlySequence } from '@coll/core';
export type { AttachOptions, SharedEnd, TypedArray, TypedArrayConstructor } from '@coll/core/kit';
export { BoundedQueue } from './bounded-queue.js';
export { Channel, type ChannelOptions } from './channel.js';
export { ChannelClosedError } from './channel-closed-error.js';
export { Deque } from './deque.js';
export type { Overflow } from './overflow.js';
export { QueueFullError } from './queue-full-error.js';
export { SharedRing, type SharedRingReader, type SharedRingWriter } from './shared-ring.js';
