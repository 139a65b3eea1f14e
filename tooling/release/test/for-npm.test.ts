import { expect, it } from 'vitest';
import { manifestForNpm, readmeForNpm, repositoryOf } from '../for-npm.js';

const repository = repositoryOf({
  GITHUB_SERVER_URL: 'https://git.example',
  GITHUB_REPOSITORY: 'owner/name',
  GITHUB_SHA: 'abc',
});

it('points a link at its page in the commit that is published', () => {
  expect(
    readmeForNpm(
      '[the\n`at`](../core/README.md#at) ![chart](../../docs/a.svg)',
      'list',
      repository,
    ),
  ).toBe(
    '[the\n`at`](https://git.example/owner/name/blob/abc/packages/core/README.md#at) ' +
      '![chart](https://git.example/owner/name/raw/abc/docs/a.svg)',
  );
});

it('gives the path of a page where no repository is known', () => {
  expect(readmeForNpm('See [threads](../../docs/threads.md).', 'pool', repositoryOf({}))).toBe(
    "See threads (`docs/threads.md` in coll's repository).",
  );
});

it('leaves code, headings and other sites alone', () => {
  const text = '`a[0](b)` [up](#top) [site](https://example.com)\n\n```ts\ncalls[0](item);\n```\n';
  expect(readmeForNpm(text, 'list', repository)).toBe(text);
});

it('puts the install command in place of the note that there is none', () => {
  const text =
    '## Install\n\nIt is not published\nyet. See [how](../../README.md).\nSoon.\n\nMore.\n';
  expect(readmeForNpm(text, 'keyed')).toBe(
    '## Install\n\n```sh\nnpm install @coll/keyed\n```\n\nMore.\n',
  );
});

it('names the repository of the workflow, and otherwise none', () => {
  expect(manifestForNpm({}, 'core', '1.1.0', repository).repository).toEqual({
    type: 'git',
    url: 'git+https://git.example/owner/name.git',
    directory: 'packages/core',
  });
  expect(manifestForNpm({}, 'core', '1.1.0', repositoryOf({})).repository).toBeUndefined();
});
