// Copied to the root of a release's tree, to run its conformance suite on its built packages.

import { defineConfig } from 'vitest/config';

const extension = process.env.LOADER === 'require' ? 'cjs' : 'js';

export default defineConfig({
  resolve: {
    alias: [
      {
        find: /^@coll\/([\w-]+)$/,
        replacement: `${process.cwd()}/packages/$1/dist/index.${extension}`,
      },
    ],
  },
  test: {
    include: ['tooling/conformance/test/*.test.ts'],
    // These start Node processes of their own, which the alias does not reach.
    exclude: ['**/*.process.test.ts'],
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // As in `tooling/config/vitest.js`, which says why.
    execArgv: ['--expose-gc', '--no-concurrent-recompilation'],
    testTimeout: 60_000,
  },
});
