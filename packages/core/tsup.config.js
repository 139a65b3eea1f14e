import { library } from '../../tooling/config/tsup.js';

export default library({ entry: ['src/index.ts', 'src/kit.ts'], splitting: true });
