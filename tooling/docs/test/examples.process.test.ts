import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Window } from 'happy-dom';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { examplesIn, withAssertions } from '../src/examples.js';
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
function save(name, code) {
  const file = join(scratch, `${name.replace(/\W/g, '-')}.ts`);
  writeFileSync(file, code);
  return file;
}

const examples = [...pages, ...sources].flatMap((path) =>
  examplesIn(path, read(path)).map((code, i) => {
    const name = `${path} ${i + 1}`;
    return {
      name,
      code,
      typed: save(name, code),
      runnable: save(`${name} run`, withAssertions(code)),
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
    examples.find(({ code }) => code.includes("from 'react'")).runnable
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
  const targets = [...read(page).matchAll(/\]\((?!https:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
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
