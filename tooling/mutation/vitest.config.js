import { defineConfig } from 'vitest/config';
import shared from '../config/vitest.js';
import { fastSwitches } from './switches.js';

export default defineConfig({
  plugins: [fastSwitches],
  resolve: shared.resolve,
  test: {
    include: ['tooling/mutation/serve-tests.js'],
    // One process, so that one signal ends it.
    pool: 'threads',
    // The trials keep the time themselves.
    testTimeout: 0,
    onConsoleLog: () => false,
  },
});
