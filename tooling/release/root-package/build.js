// Builds the root package, `coll`, when npm installs it from a git URL. There is no workspace then,
// so the packages are built together from source, on one copy of core.

import { buildLibrary } from '../../config/build/library.js';
import { PACKAGES } from '../packages.js';

await buildLibrary({
  entry: Object.fromEntries(PACKAGES.map((name) => [name, `packages/${name}/src/index.ts`])),
  root: 'packages',
  withCore: true,
  tsconfig: 'tooling/release/root-package/tsconfig.json',
});
