import { appendFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, it } from 'vitest';
import { manifestOf, PACKAGES } from '../packages.js';
import { expectToRun } from './consume.js';
import { startRegistry } from './local-registry.js';
import { copyOfRepository, projectWith } from './scratch.js';

// One story: each test goes on from the registry that the one before it left.
describe('a rehearsed release', () => {
  let cwd;
  let registry;
  const current = (name) => `${name}@${manifestOf(name, cwd).version}`;

  beforeAll(async () => {
    cwd = await copyOfRepository();
    for (const file of readdirSync(join(cwd, '.changeset'))) {
      if (file.endsWith('.md')) rmSync(join(cwd, '.changeset', file));
    }
    await execa({ cwd })`npm run setup`;
    registry = await startRegistry();
    return registry.close;
  });

  async function published() {
    const lists = PACKAGES.map(async (name) =>
      (await registry.versionsOf(name)).map((version) => `${name}@${version}`),
    );
    return (await Promise.all(lists)).flat();
  }

  /** Releases as a maintainer does, and returns what the registry gained. */
  async function release(changeset) {
    const run = execa({ cwd, env: registry.env });
    const before = await published();
    if (changeset) {
      writeFileSync(join(cwd, '.changeset/rehearsal.md'), `---\n${changeset}\n---\n\nRehearse.\n`);
      await run`npm run release:version`;
    }
    await run`npm run release:publish`;
    return (await published()).filter((each) => !before.includes(each));
  }

  it('publishes every package at first', async () => {
    expect(await release()).toStrictEqual(PACKAGES.map(current));
  });

  it('publishes only @coll/list for a changeset that names it alone', async () => {
    expect(await release("'@coll/list': patch")).toStrictEqual([current('list')]);
  });

  it('forces no other release for a minor release of core', async () => {
    appendFileSync(join(cwd, 'packages/core/src/index.ts'), 'export const added = true;\n');
    expect(await release("'@coll/core': minor")).toStrictEqual([current('core')]);
  });

  it('runs the old @coll/list on the new core', async () => {
    const project = await projectWith([`@coll/list@${manifestOf('list').version}`], registry.env);
    const list = createRequire(join(project, 'node_modules/@coll/list/package.json'));
    expect(list('@coll/core').added).toBe(true);
    await expectToRun(project, 'list', 'import');
    await expectToRun(project, 'list', 'require');
  });
});
