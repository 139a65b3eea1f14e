import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { getDependencyReleaseLine, getReleaseLine } from '../changelog.cjs';
import { ROOT } from '../packages.js';

const FOLDER = join(ROOT, '.changeset');

const packagesIn = (changeset) => changeset.split(/^---$/m)[1].match(/@coll\/[\w-]+/g) ?? [];

// A changeset's text goes whole into the changelog of each package that it names.
it('has each pending changeset name one package', () => {
  expect(packagesIn("---\n'@coll/a': minor\n'@coll/b': patch\n---\nOn @coll/c.")).toHaveLength(2);
  const shared = readdirSync(FOLDER)
    .filter((file) => file.endsWith('.md'))
    .filter((file) => packagesIn(readFileSync(join(FOLDER, file), 'utf8')).length !== 1);
  expect(shared).toEqual([]);
});

it('writes a changeset as one item of a list, with no commit', async () => {
  expect(await getReleaseLine({ summary: 'One\nline.\n\nTwo.', commit: 'abc' })).toBe(
    '- One\n  line.\n\n  Two.',
  );
});

it('names the core that a release needs once, however many changesets that had', async () => {
  const core = { name: '@coll/core', newVersion: '1.2.0' };
  expect(await getDependencyReleaseLine([{}, {}], [core])).toBe(
    '- It needs @coll/core 1.2.0 or later.',
  );
  expect(await getDependencyReleaseLine([], [])).toBe('');
});
