export { doubling, growByFactor, growByStep, type Growth, type StorageOptions } from './growth.js';
export { GrowthBuffer } from './growth-buffer.js';
export type { ReadonlySequence } from './readonly-sequence.js';
