import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, it } from 'vitest';
import { manifestOf, PACKAGES, ROOT } from '../packages.js';
import { git, RELEASES, versionsAt } from '../releases.js';
import { expectToRun } from './consume.js';
import { startRegistry } from './local-registry.js';
import { copyOfRepository, projectWith } from './scratch.js';

const WORKFLOW = { GITHUB_SERVER_URL: 'https://git.example', GITHUB_REPOSITORY: 'owner/name' };

/** The files from which a package was built, with those of core that it has a copy of. */
function sourcesOf(name) {
  const dist = join(ROOT, 'packages', name, 'dist');
  const { sources } = JSON.parse(readFileSync(join(dist, 'index.cjs.map'), 'utf8'));
  return sources.map((source) => join(dist, source.split('?')[0]));
}

// One story: each test goes on from the registry that the one before it left.
describe('a rehearsed release', () => {
  let cwd;
  let registry;
  let firstList;
  const current = (name) => `${name}@${manifestOf(name, cwd).version}`;

  beforeAll(async () => {
    cwd = await copyOfRepository();
    await execa({ cwd })`npm run setup`;
    await execa({ cwd })`npm run release:version`;
    registry = await startRegistry();
    return registry.close;
  });

  async function published() {
    const lists = PACKAGES.map(async (name) =>
      Object.keys(await registry.manifestsOf(name)).map((version) => `${name}@${version}`),
    );
    return (await Promise.all(lists)).flat();
  }

  /** Releases as a maintainer does, and returns what the registry gained. */
  async function release(changeset) {
    const run = execa({ cwd, env: { ...registry.env, ...WORKFLOW } });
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
    firstList = current('list');
  });

  it('tags each version', async () => {
    const { stdout } = await execa({ cwd, lines: true })`git tag`;
    expect(stdout).toStrictEqual(PACKAGES.map((name) => `@coll/${current(name)}`));
  });

  // Or a fix would never ship, and the others would accept a core that lacks what they use.
  it('gives a new version to every package whose code has changed since the last release', () => {
    const { commit } = RELEASES.at(-1);
    const released = versionsAt(commit);
    const changed = PACKAGES.filter((name) =>
      git('diff', '--name-only', commit, '--', `packages/${name}/src`, ...sourcesOf(name)),
    );
    const isBehind = (name) => manifestOf(name, cwd).version === (released[name] ?? '0.0.0');
    expect(changed.filter(isBehind)).toEqual([]);
  });

  it.for(PACKAGES)('starts the changelog of @coll/%s with its version', (name) => {
    const changelog = readFileSync(join(cwd, 'packages', name, 'CHANGELOG.md'), 'utf8');
    expect(changelog.match(/^## (.*)/m)[1]).toBe(manifestOf(name, cwd).version);
  });

  it.for(PACKAGES)(
    'has @coll/%s name the repository, and the core that it was built with',
    async (name) => {
      const { version } = manifestOf(name, cwd);
      const { repository, dependencies } = (await registry.manifestsOf(name))[version];
      expect(repository.url).toBe('git+https://git.example/owner/name.git');
      const core = { '@coll/core': `^${manifestOf('core', cwd).version}` };
      expect(dependencies).toEqual(name === 'core' ? undefined : core);
    },
  );

  it('publishes only @coll/list for a changeset that names it alone', async () => {
    expect(await release("'@coll/list': patch")).toStrictEqual([current('list')]);
  });

  it('forces no other release for a minor release of core', async () => {
    appendFileSync(join(cwd, 'packages/core/src/index.ts'), 'export const added = true;\n');
    expect(await release("'@coll/core': minor")).toStrictEqual([current('core')]);
  });

  it('runs the old @coll/list on the new core', async () => {
    const project = await projectWith([`@coll/${firstList}`], registry.env);
    const list = createRequire(join(project, 'node_modules/@coll/list/package.json'));
    expect(list('@coll/core').added).toBe(true);
    await expectToRun(project, 'list', 'import');
    await expectToRun(project, 'list', 'require');
  });
});
