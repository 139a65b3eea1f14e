// Builds the root package, `coll`, when npm installs it from a git URL. There is no workspace then,
// so the packages are built together from source, on one copy of core.

import { join, resolve, sep } from 'node:path';
import { buildLibrary } from '../../config/build/library.js';
import { PACKAGES } from '../packages.js';

const CORE = resolve('packages/core/src');

await buildLibrary({
  entry: Object.fromEntries(PACKAGES.map((name) => [name, `packages/${name}/src/index.ts`])),
  root: 'packages',
  withCore: true,
  isShared: (file) => file.startsWith(CORE + sep) && file !== join(CORE, 'index.ts'),
  tsconfig: 'tooling/release/root-package/tsconfig.json',
});
