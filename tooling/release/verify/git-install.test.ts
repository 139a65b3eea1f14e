import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { PACKAGES } from '../packages.js';
import { consume, expectSameExports, filesLoaded, programsFor } from './consume.js';
import { copyOfRepository, projectWith } from './scratch.js';

describe('coll, installed from a git URL', () => {
  let project;
  beforeAll(async () => {
    project = await projectWith([`git+${pathToFileURL(await copyOfRepository())}`]);
  });

  consume(() => project, PACKAGES.flatMap(programsFor), 'coll/');

  it.for(PACKAGES)('gives Node coll/%s as one file, beside what it shares', async (name) => {
    // All share core, and these two also the code of their views.
    const shared = name === 'list' || name === 'keyed' ? 2 : 1;
    expect(await filesLoaded(project, `coll/${name}`)).toHaveLength(1 + shared);
  });

  it.for(PACKAGES)('gives everyone the same exports of coll/%s', (name) =>
    expectSameExports(project, `coll/${name}`),
  );

  it.for([
    ['Node', 'dist', '.js'],
    ['require', 'dist', '.cjs'],
    ['bundlers', 'dist/modules', '.js'],
  ])('has one copy of core in its files for %s', ([user, folder, extension]) => {
    const dist = join(project, 'node_modules/coll', folder);
    const code = readdirSync(dist, { recursive: user === 'bundlers' })
      .filter((file) => extname(file) === extension)
      .map((file) => readFileSync(join(dist, file), 'utf8'))
      .join('\n');
    expect(code.match(/\bclass GrowthBuffer\b/g)).toHaveLength(1);
    expect(code.match(/\bclass Sequence\b/g)).toHaveLength(1);
  });
});
