export { equalityTester, type ReadonlySequence } from '@coll/core';
export type {
  AttachOptions,
  SharedEnd,
  TypedArray,
  TypedArrayConstructor,
  WaitArgument,
} from '@coll/core/kit';
export { BoundedQueue } from './bounded/bounded-queue.js';
export { Broadcast } from './broadcast/broadcast.js';
export { Channel, type ChannelOptions } from './channel/channel.js';
export { ChannelClosedError } from './channel/channel-closed-error.js';
export { receiveAny } from './channel/receive-any.js';
export { Deque } from './deque/deque.js';
export type { Overflow } from './overflow.js';
export { PriorityMap } from './priority/priority-map.js';
export { PriorityQueue } from './priority/priority-queue.js';
export { QueueFullError } from './queue-full-error.js';
export { SharedRing, type SharedRingReader, type SharedRingWriter } from './shared/shared-ring.js';
