import { Channel, Deque, SharedRing } from '@coll/ring-queue';

const deque = new Deque([2]);
deque.unshift(1);
// @ts-expect-error The channel carries strings.
new Channel<string>({ limit: 1 }).trySend(1);

const buffer = SharedRing.create(Float64Array, { limit: 4 });
const target = new Float64Array(2);
SharedRing.writer(buffer, Float64Array).write(deque.toArray());
SharedRing.reader(buffer, Float64Array).read(target);

export const result: number[] = [...target];
