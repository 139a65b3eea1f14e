import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Window } from 'happy-dom';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { examplesIn, withAssertions } from '../src/examples.js';
import { brokenLinks } from '../src/links.js';
import { typeErrors } from '../src/type-check.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const scratch = fileURLToPath(new URL('../.cache/examples', import.meta.url));
const within = (folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file));
const read = (path) => readFileSync(join(root, path), 'utf8');

const packages = readdirSync(join(root, 'packages')).map((name) => join('packages', name));
const pages = [
  'README.md',
  ...within('docs'),
  ...packages.map((folder) => join(folder, 'README.md')),
].filter((path) => path.endsWith('.md'));
const sources = packages
  .flatMap((folder) => within(join(folder, 'src')))
  .filter((path) => path.endsWith('.ts'));

rmSync(scratch, { recursive: true, force: true });
mkdirSync(scratch, { recursive: true });
function save(name, code, extension = 'ts') {
  const file = join(scratch, `${name.replace(/\W/g, '-')}.${extension}`);
  writeFileSync(file, code);
  return file;
}

const examples = [...pages, ...sources].flatMap((path) =>
  examplesIn(path, read(path)).map(({ code, extension }, i) => {
    const name = `${path} ${i + 1}`;
    return {
      name,
      code,
      typed: save(name, code, extension),
      runnable: save(`${name} run`, withAssertions(code), extension),
    };
  }),
);

it('type-checks every example', () => {
  expect(examples.length).toBeGreaterThan(pages.length);
  expect(typeErrors(examples.map(({ typed }) => typed))).toEqual([]);
});

it('type-checks the type tests, in which each marked line must fail', () => {
  const tests = packages
    .flatMap((folder) => within(join(folder, 'test')))
    .filter((path) => path.endsWith('.type-test.ts'));
  expect(tests).not.toEqual([]);
  expect(typeErrors(tests.map((path) => join(root, path)))).toEqual([]);
});

it.each(examples.map(({ name, runnable }) => [name, runnable]))('runs %s', async (_, runnable) => {
  await expect(import(runnable)).resolves.toBeDefined();
});

it('renders the React example on a server, and again after each change', async () => {
  const { todos, Todos } = await import(
    examples.find(({ code }) => code.includes("from 'react'") && /\bTodos\b/.test(code)).runnable
  );
  expect(renderToString(createElement(Todos))).toBe('write');
  const { document } = new Window();
  vi.stubGlobal('window', document.defaultView);
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  onTestFinished(() => vi.unstubAllGlobals());
  await act(async () => createRoot(document.body).render(createElement(Todos)));
  await act(async () => todos.push('test'));
  expect(document.body.textContent).toBe('write, test');
});

it.each(pages)('has no broken link in %s', (page) => {
  expect(brokenLinks(join(root, page))).toEqual([]);
});

it('finds a link to a missing page or heading', () => {
  const links =
    '[a](#a-for-of-loop) [b](#gone) [c](gone.md) [d](links.md#lost) [e](https://a.example)';
  const page = save('links', `# A \`for\` of loop?\n\n${links}`, 'md');
  expect(brokenLinks(page)).toEqual(['#gone', 'gone.md', 'links.md#lost']);
});

it('renders an example that is written in JSX', async () => {
  const [{ code, extension }] = examplesIn('a.md', '```tsx\nexport const A = () => <b>a</b>;\n```');
  const { A } = await import(save('jsx', withAssertions(code), extension));
  expect(renderToString(createElement(A))).toBe('<b>a</b>');
});

describe('an example that is wrong', () => {
  it.each(['1 + 1; // => 3', 'Number(1); // throws TypeError'])(
    'fails when it claims %s',
    async (code) => {
      await expect(import(save(`wrong ${code}`, withAssertions(code)))).rejects.toMatchObject({
        name: 'AssertionError',
      });
    },
  );

  it('fails the type check', () => {
    expect(
      typeErrors([save('wrong type', "import { List } from '@coll/list'; new List(5);")]),
    ).toHaveLength(1);
  });
});
