// Builds the root package, `coll`, when npm installs it from a git URL. There is no workspace then,
// so the five packages are built together from source, and `splitting` keeps one copy of core.

import { library } from '../../config/tsup.js';
import { PACKAGES } from '../packages.js';

export default library({
  entry: Object.fromEntries(PACKAGES.map((name) => [name, `packages/${name}/src/index.ts`])),
  tsconfig: 'tooling/release/root-package/tsconfig.json',
  splitting: true,
});
