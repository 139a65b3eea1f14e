import { program } from '../config/tsup.js';

export default {
  ...program(['src/main.ts', 'src/child.ts', 'src/everyday/child.ts', 'src/writer-thread.ts']),
  // Every contestant runs as its users would install it.
  skipNodeModulesBundle: true,
};
