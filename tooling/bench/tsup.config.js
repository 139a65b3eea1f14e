import { program } from '../config/tsup.js';

export default {
  ...program({
    main: 'src/main.ts',
    child: 'src/harness/child.ts',
    'time-import': 'src/harness/time-import.ts',
    'writer-thread': 'src/writer-thread.ts',
  }),
  // Every contestant runs as its users would install it.
  skipNodeModulesBundle: true,
};
