// Usage: npm run mutate [-- PACKAGE [FILE…]], with each FILE relative to the package's src/.

import { join } from 'node:path';
import { Stryker } from '@stryker-mutator/core';
import { PACKAGES } from '../release/packages.js';
import { strykerOptions } from './stryker-options.js';

const REQUIRED_SCORE = 90;

const [only, ...files] = process.argv.slice(2);
if (only !== undefined && !PACKAGES.includes(only)) {
  console.error(`Cannot mutate "${only}": expected one of ${PACKAGES.join(', ')}`);
  process.exit(2);
}

const patterns = (files.length > 0 ? files : ['**/*.ts']).map(
  (file) => `packages/${only ?? '*'}/src/${file}`,
);
const results = await new Stryker(strykerOptions(patterns)).runMutationTest();

const scores = {};
for (const name of only ? [only] : PACKAGES) {
  const mutants = results.filter(({ fileName }) =>
    fileName.includes(join('packages', name, 'src')),
  );
  const count = (...statuses) => mutants.filter(({ status }) => statuses.includes(status)).length;
  const killed = count('Killed', 'Timeout');
  const survived = count('Survived', 'NoCoverage');
  const score = Math.floor((1000 * killed) / (killed + survived)) / 10;
  scores[name] = { killed, survived, unscored: mutants.length - killed - survived, score };
}

console.table(scores);
for (const [name, { score }] of Object.entries(scores)) {
  if (score >= REQUIRED_SCORE) continue;
  console.error(`@coll/${name} scores ${score}%: expected ${REQUIRED_SCORE}% or more`);
  process.exitCode = 1;
}
