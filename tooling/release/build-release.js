// Usage: node build-release.js RELEASE|COMMIT FOLDER
// Builds and packs that commit with its own tools, unless FOLDER has it already, and prints where.

import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { commitOf, git } from './releases.js';

const [reference, folder] = process.argv.slice(2);
const commit = commitOf(reference);
const tree = resolve(folder, commit);
const finished = join(tree, '.built');

if (!existsSync(finished)) {
  rmSync(tree, { recursive: true, force: true });
  mkdirSync(tree, { recursive: true });
  git('archive', `--output=${join(tree, 'tree.tar')}`, commit);
  const run = execa({ cwd: tree });
  await run`tar -xf tree.tar`;
  // Or its tools would take a repository around it for their own.
  await run`git init`;
  await run`npm run pack`;
  writeFileSync(finished, '');
}
console.log(tree);
