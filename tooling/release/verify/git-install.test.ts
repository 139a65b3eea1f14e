import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { PACKAGES } from '../packages.js';
import { consume } from './consume.js';
import { copyOfRepository, projectWith } from './scratch.js';

describe('coll, installed from a git URL', () => {
  let project;
  beforeAll(async () => {
    project = await projectWith([`git+${pathToFileURL(await copyOfRepository())}`]);
  });

  consume(() => project, PACKAGES, 'coll/');

  it.for(['.js', '.cjs'])('has one copy of core in its %s files', (extension) => {
    const dist = join(project, 'node_modules/coll/dist');
    const code = readdirSync(dist, { recursive: true })
      .filter((file) => extname(file) === extension)
      .map((file) => readFileSync(join(dist, file), 'utf8'))
      .join('\n');
    expect(code.match(/\bclass GrowthBuffer\b/g)).toHaveLength(1);
    expect(code.match(/\bclass Sequence\b/g)).toHaveLength(1);
  });
});
