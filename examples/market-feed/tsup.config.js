import { program } from '../../tooling/config/tsup.js';

export default program(['src/main.ts', 'src/producer.ts', 'src/feeds.ts']);
