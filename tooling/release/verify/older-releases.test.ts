// The packages of each release, built by their own tools, beside today's.

import { copyFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, it } from 'vitest';
import { PACKAGES, ROOT, tarballOf } from '../packages.js';
import { RELEASES, versionsAt } from '../releases.js';
import { consume } from './consume.js';
import { projectWith, scratchFolder } from './scratch.js';
import { severalCollections } from './several-collections.js';
import { shareBuffers } from './share-buffers.js';

const install = (...tarballs) => projectWith(['--offline', ...tarballs]);

/** The wrong results that a release's own tests expect. Each is replaced by the right one. */
const CORRECTIONS = {
  '1.2.0': [
    {
      // A subscriber also runs when its selector throws, so that React asks again.
      file: 'tooling/conformance/test/select.test.ts',
      wrong: '[1, 3],\n      [1, 7, 8],',
      right: '[1, 1, 3],\n      [1, 7, 8],',
    },
  ],
};

let todays;
beforeAll(async () => void (todays = await install(...PACKAGES.map(tarballOf))));

describe.each(RELEASES)('release $name', ({ name: release, commit }) => {
  const versions = versionsAt(commit);
  const dependants = Object.keys(versions).filter((name) => name !== 'core');
  let oldTree;
  /** Projects with the old packages, with today's, and with the old ones on today's core. */
  const projects = {};

  beforeAll(async () => {
    const builder = join(ROOT, 'tooling/release/build-release.js');
    oldTree = (await execa`node ${builder} ${commit} ${scratchFolder()}`).stdout;
    for (const { file, wrong, right } of CORRECTIONS[release] ?? []) {
      const path = join(oldTree, file);
      writeFileSync(path, readFileSync(path, 'utf8').replace(wrong, right));
    }
    const oldTarball = (name) => join(oldTree, 'tarballs', `coll-${name}-${versions[name]}.tgz`);
    projects.old = await install(oldTarball('core'), ...dependants.map(oldTarball));
    projects.new = todays;
    projects.mixed = await install(tarballOf('core'), ...dependants.map(oldTarball));
  });

  describe("on today's core", () => {
    it.for(dependants)("gives @coll/%s today's core and no other", (name) => {
      const modules = join(projects.mixed, 'node_modules/@coll');
      const core = createRequire(join(modules, name, 'package.json')).resolve('@coll/core');
      expect(core.startsWith(join(modules, 'core'))).toBe(true);
    });

    consume(() => projects.mixed, dependants);
    severalCollections(() => [projects.mixed, projects.new]);

    it.for(['import', 'require'])(
      'passes its own conformance suite by %s',
      async (loader, { annotate }) => {
        const core = join(oldTree, 'packages/core');
        rmSync(core, { recursive: true });
        cpSync(join(todays, 'node_modules/@coll/core'), core, { recursive: true });
        copyFileSync(
          new URL('older-releases/vitest.config.js', import.meta.url),
          join(oldTree, 'built.config.js'),
        );

        await execa({
          cwd: oldTree,
          env: { LOADER: loader },
        })`node node_modules/vitest/vitest.mjs run
        --config=built.config.js --reporter=dot --reporter=json --outputFile.json=report.json`;
        const report = JSON.parse(readFileSync(join(oldTree, 'report.json'), 'utf8'));
        expect(report.numPassedTests).toBeGreaterThan(1000);
        expect(report.numPassedTests).toBe(report.numTotalTests);
        await annotate(`${report.numPassedTests} tests`);
      },
    );
  });

  describe.each([
    ['old', 'new'],
    ['new', 'old'],
    ['old', 'mixed'],
  ])('a shared buffer that the %s packages make and the %s ones open', (maker, opener) => {
    shareBuffers(() => [projects[maker], projects[opener]]);
  });
});
