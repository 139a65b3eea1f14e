import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { examplesIn } from '../src/examples.js';
import { brokenLinks } from '../src/links.js';
import { examplesOf, packageFiles, pages, root, Scratch } from '../src/manual.js';
import { openPage } from '../src/page.js';
import { typeErrors } from '../src/type-check.js';

const scratch = new Scratch('examples');
const sources = [...pages, ...packageFiles('src', '.ts')]
  .map((path) => ({ path, examples: examplesOf(path) }))
  .filter(({ examples }) => examples.length > 0);

it('type-checks every example', () => {
  const files = sources
    .flatMap(({ examples }) => scratch.save(examples))
    .filter((path) => /\.tsx?$/.test(path));
  expect(files.length).toBeGreaterThan(pages.length);
  expect(typeErrors(files)).toEqual([]);
});

it('type-checks the type tests, in which each marked line must fail', () => {
  const tests = packageFiles('test', '.type-test.ts');
  expect(tests).not.toEqual([]);
  expect(typeErrors(tests.map((path) => join(root, path)))).toEqual([]);
});

describe.each(sources.map(({ path, examples }) => [path, examples]))('%s', (_, examples) => {
  const isHtml = ({ file }) => file.endsWith('.html');
  beforeEach(() => {
    openPage();
    document.body.innerHTML = examples.find(isHtml)?.code.replace(/<script.*/, '') ?? '';
  });

  it.each(examples.filter((example) => !isHtml(example)).map(({ file }) => file))(
    'runs example %s',
    async (file) => {
      await expect(scratch.run(examples, file)).resolves.toBeDefined();
    },
  );
});

it.each(pages)('has no broken link in %s', (page) => {
  expect(brokenLinks(join(root, page))).toEqual([]);
});

it('finds a link to a missing page or heading', () => {
  const links =
    '[a](#a-for-of-loop) [b](#gone) [c](gone.md) [d](links.md#lost) [e](https://a.example)';
  const [page] = scratch.save([{ file: 'links.md', code: `# A \`for\` of loop?\n\n${links}` }]);
  expect(brokenLinks(page)).toEqual(['#gone', 'gone.md', 'links.md#lost']);
});

describe('an example that is wrong', () => {
  it.each(['1 + 1; // => 3', 'Number(1); // throws TypeError'])(
    'fails when it claims %s',
    async (code) => {
      await expect(scratch.run([{ code, file: 'a.ts' }], 'a.ts')).rejects.toMatchObject({
        name: 'AssertionError',
      });
    },
  );

  it('fails the type check', () => {
    const code = "import { List } from '@coll/list'; new List(5);";
    expect(typeErrors(scratch.save([{ code, file: 'a.ts' }]))).toHaveLength(1);
  });

  it('is refused if its language cannot be tested', () => {
    expect(() => examplesIn('a.md', '```js\n1\n```')).toThrow('Cannot test a block in a.md');
  });
});
