import { program } from '../../tooling/config/tsup.js';

export default program(['src/main.ts', 'src/worker.ts', 'src/runner.ts']);
