import { program } from '../../tooling/config/tsup.js';

export default program({ 'server/main': 'src/server/main.ts' });
