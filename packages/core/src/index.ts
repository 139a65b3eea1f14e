export {
  doubling,
  growByFactor,
  growByStep,
  type Growth,
  type StorageOptions,
} from './buffer/growth.js';
export { GrowthBuffer } from './buffer/growth-buffer.js';
export type { ReadonlySequence } from './sequence/readonly-sequence.js';
export { equalityTester } from './tools/equality-tester.js';
