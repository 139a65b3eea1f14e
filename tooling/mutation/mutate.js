// Usage: npm run mutate -- [--since RELEASE|COMMIT] [PACKAGE [FILE…]]
// Each FILE is relative to the package's src/.

import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { PACKAGES } from '../release/packages.js';
import { commitOf, git } from '../release/releases.js';
import { changedLines } from './changed-lines.js';
import { strykerOptions } from './stryker-options.js';

const REQUIRED_SCORE = 90;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { since: { type: 'string' } },
});
const [only, ...files] = positionals;
if (only !== undefined && !PACKAGES.includes(only)) {
  console.error(`Cannot mutate "${only}": expected one of ${PACKAGES.join(', ')}`);
  process.exit(2);
}

let patterns = (files.length > 0 ? files : ['**/*.ts']).map(
  (file) => `packages/${only ?? '*'}/src/${file}`,
);
if (values.since !== undefined) {
  // Every package is in the diff, so that a file that has only moved between two is seen as that.
  const options = [
    '--unified=0',
    '--no-prefix',
    '--no-color',
    '--find-renames',
    '--ignore-all-space',
  ];
  const diff = git('diff', ...options, commitOf(values.since), '--', 'packages');
  const chosen = git('ls-files', '--', ...patterns.map((each) => `:(glob)${each}`)).split('\n');
  patterns = changedLines(diff).filter((range) => chosen.includes(range.split(':')[0]));
  if (patterns.length === 0) {
    console.log(`No line to mutate has changed since ${values.since}`);
    process.exit(0);
  }
}
const results = await new Stryker(strykerOptions(patterns)).runMutationTest();

const scores = {};
for (const name of only ? [only] : PACKAGES) {
  const mutants = results.filter(({ fileName }) =>
    fileName.includes(join('packages', name, 'src')),
  );
  const count = (...statuses) => mutants.filter(({ status }) => statuses.includes(status)).length;
  const killed = count('Killed', 'Timeout');
  const survived = count('Survived', 'NoCoverage');
  // Since a commit, a package may have nothing to score.
  if (killed + survived === 0 && values.since !== undefined) continue;
  const score = Math.floor((1000 * killed) / (killed + survived)) / 10;
  scores[name] = { killed, survived, unscored: mutants.length - killed - survived, score };
}

console.table(scores);
for (const [name, { score }] of Object.entries(scores)) {
  if (score >= REQUIRED_SCORE) continue;
  console.error(`@coll/${name} scores ${score}%: expected ${REQUIRED_SCORE}% or more`);
  process.exitCode = 1;
}
