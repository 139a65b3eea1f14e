// The conformance suite with no aliases: the runtime itself loads each package's `dist`.

import { defineConfig } from 'vitest/config';
import shared from '../../../config/vitest.js';

const { execArgv, testTimeout } = shared.test;

export default defineConfig({
  test: {
    include: ['tooling/conformance/test/*.test.ts', 'tooling/release/verify/built/*.test.ts'],
    // These start Node processes of their own.
    exclude: ['**/*.process.test.ts'],
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    execArgv,
    testTimeout,
  },
});
