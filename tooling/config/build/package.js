// Builds the package in the current folder, with an entry point for each of its `exports`.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { buildLibrary } from './library.js';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports)
  .filter((target) => target.import)
  .map((target) => basename(target.import.default, '.js'));

await buildLibrary({
  entry: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
  root: 'src',
  withCore: name === '@coll/core',
});
