import { growByStep, GrowthBuffer } from '@coll/core';

const buffer = new GrowthBuffer<string>({ capacity: 10, growth: growByStep(5) });
buffer.reserve(11);
// @ts-expect-error The slots hold strings.
buffer.slots[0] = 1;

export const result: number = buffer.capacity;
