import { defineConfig } from 'vitest/config';
import shared from '../config/vitest.js';
import { LikelyKillerFirst } from './likely-killer-first.js';

/** The typed lists repeat the same contracts for each element type, so only `list` pays for them. */
const CONFORMANCE = {
  core: ['other-collections'],
  keyed: ['other-collections'],
  list: ['other-collections', 'typed-lists'],
  pool: [],
  'ring-queue': ['other-collections'],
};

const name = process.env.MUTATED_PACKAGE;

export default defineConfig({
  resolve: shared.resolve,
  test: {
    include: [
      // Core's kit is exercised through the packages that build on it.
      `packages/${name === 'core' ? '*' : name}/test/**/*.test.ts`,
      ...CONFORMANCE[name].map((part) => `tooling/conformance/test/${part}.test.ts`),
    ],
    // These run the build in other processes, where no mutant is active.
    exclude: ['**/*.process.test.ts'],
    // One worker for each mutant, rather than one for each test file.
    isolate: false,
    sequence: { sequencer: LikelyKillerFirst },
    testTimeout: shared.test.testTimeout,
  },
});
