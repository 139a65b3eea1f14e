import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { act, createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { examplesOf, Scratch } from '../src/manual.js';
import { openPage } from '../src/page.js';

const scratch = new Scratch('screens');
const texts = (selector) => [...document.querySelectorAll(selector)].map((at) => at.textContent);

function type(text, event) {
  const input = document.querySelector('input');
  input.value = text;
  input.dispatchEvent(new window.Event(event, { bubbles: true }));
}

openPage();
vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
beforeEach(() => {
  document.body.innerHTML = '<div></div>';
});

it('adds, finishes and restores the to-dos of the first lesson', async () => {
  const examples = examplesOf('docs/getting-started.md');
  async function load() {
    const { code } = examples.find(({ file }) => file === 'index.html');
    document.body.innerHTML = code.replace(/<script.*/, '');
    await scratch.run(examples, 'storage.ts', 'main.ts');
  }
  await load();
  type('Sleep', 'change');
  expect(texts('button')).toEqual(['Read on', 'Sleep']);
  document.querySelector('button').click();
  expect(texts('button')).toEqual(['Sleep']);
  await load();
  expect(texts('button')).toEqual(['Sleep']);
});

describe('a search of the users', () => {
  const examples = examplesOf('docs/frameworks.md');

  it('follows the text and the collection in React', async () => {
    const { users, UserList } = await scratch.run(examples, 'users.ts', 'user-list.tsx');
    const root = createRoot(document.body.firstChild);
    const search = (search) =>
      act(async () =>
        root.render(createElement(StrictMode, {}, createElement(UserList, { search }))),
      );
    await search('');
    expect(texts('p')).toEqual(['Ada', 'Grace']);
    await search('A');
    await act(async () => users.push('Alan', 'Guido'));
    expect(texts('p')).toEqual(['Ada', 'Alan']);
  });

  it('follows them in Vue, and leaves no subscriber behind', async () => {
    const { createApp, h, nextTick, ref } = await import('vue');
    const { users, findUsers, useStore } = await scratch.run(examples, 'users.ts', 'use-store.ts');
    const search = ref('');
    const called = [];
    const spying = (text) => ({
      subscribe: (run) => findUsers(text).subscribe((names) => (called.push(text), run(names))),
    });
    const app = createApp({
      setup() {
        const names = useStore(() => spying(search.value));
        return () => names.value.map((name) => h('p', name));
      },
    });
    app.mount(document.body.firstChild);
    search.value = 'A';
    await nextTick();
    users.push('Alan');
    await nextTick();
    expect(texts('p')).toEqual(['Ada', 'Alan']);
    app.unmount();
    users.push('Anita');
    expect(called).toEqual(['', 'A', 'A']);
  });

  it('follows them in Svelte', async () => {
    // Node would pick Svelte's build for servers, which cannot mount.
    const svelte = dirname(createRequire(import.meta.url).resolve('svelte/package.json'));
    await import(join(svelte, 'src/internal/init-operations.js'));
    const { flushSync, mount } = await import(join(svelte, 'src/index-client.js'));
    const { users, default: UserList } = await scratch.run(examples, 'users.ts', 'UserList.svelte');
    flushSync(() => mount(UserList, { target: document.body.firstChild }));
    expect(texts('p')).toEqual(['Ada', 'Grace']);
    flushSync(() => type('A', 'input'));
    flushSync(() => users.push('Alan', 'Guido'));
    expect(texts('p')).toEqual(['Ada', 'Alan']);
  });
});

it('renders on a server what was there before any edit, and in the page what is there now', async () => {
  const { todos, Todos } = await scratch.run(examplesOf('docs/edge-cases.md'), 'served.ts');
  todos.push('test');
  expect(renderToString(createElement(Todos))).toBe('write');
  await act(async () => createRoot(document.body.firstChild).render(createElement(Todos)));
  await act(async () => todos.push('ship'));
  expect(document.body.textContent).toBe('write, test, ship');
});

it('gives any window onto the grouped rows, whichever groups are collapsed', async () => {
  const { sales, linesInView } = await scratch.run(examplesOf('docs/live-queries.md'), 'groups.ts');
  sales.push({ id: 4, shop: 'west', sum: 2 }, { id: 5, shop: 'north', sum: 7 });
  const groups = {
    north: ['north: 8', '#2', '#5'],
    south: ['south: 9', '#3', '#1'],
    west: ['west: 2', '#4'],
  };
  for (const collapsed of [[], ['north'], ['south'], ['north', 'south', 'west']]) {
    const all = Object.entries(groups).flatMap(([shop, lines]) =>
      collapsed.includes(shop) ? lines[0] : lines,
    );
    for (let start = 0; start < 10; start++)
      expect(linesInView(new Set(collapsed), start, start + 3)).toEqual(
        all.slice(start, start + 3),
      );
  }
});

it('shows the latest 50 messages of the chat, searches them, counts the unread and follows a rename', async () => {
  const { users, messages, latest, unread } = await scratch.run(
    examplesOf('docs/joins.md'),
    'chat.ts',
  );
  const shown = {};
  for (const name of ['', 'Grace'])
    latest(name).subscribe((rows) => (shown[name] = rows.map((row) => `${row.id} ${row.author}`)));
  for (let id = 2; id <= 60; id++)
    messages.push({ id, channel: 'random', by: id % 30 ? 1 : 2, text: '' });
  expect([shown[''].length, shown[''][0], shown[''][49]]).toEqual([
    50,
    '60 Unknown',
    '11 Countess',
  ]);

  users.push({ id: 2, name: 'Grace' });
  expect(shown.Grace).toEqual(['60 Grace', '30 Grace']);
  users.upsert({ id: 2, name: 'Admiral' });
  expect([shown.Grace, shown[''][0]]).toEqual([[], '60 Admiral']);

  messages.upsert({ ...messages.get(2), isRead: true });
  expect([unread.get('general').count, unread.get('random').count]).toEqual([1, 58]);
});
