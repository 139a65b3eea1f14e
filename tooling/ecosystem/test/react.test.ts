// @vitest-environment happy-dom
import { KeyedCollection, readonlyKeyedView } from '@coll/keyed';
import { Collection, storeOf } from '@coll/list';
import { act, createElement, StrictMode, Suspense, use, useSyncExternalStore } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

const keyed = (items) => new KeyedCollection((n) => n, items);

describe.each([
  ['Collection', (items) => new Collection(items), (source) => source],
  ['KeyedCollection', keyed, (source) => source],
  ['read-only keyed view', keyed, readonlyKeyedView],
])('React, with a store of a %s,', (_, make, expose) => {
  function setUp() {
    const source = make([1, 2]);
    const { subscribe, getSnapshot } = storeOf(expose(source));
    const served = getSnapshot();
    const seen = { renders: 0, notices: 0 };
    const counted = (notify) => subscribe(() => (seen.notices++, notify()));
    function Total() {
      seen.renders++;
      const items = useSyncExternalStore(counted, getSnapshot, () => served);
      return createElement('p', null, `${items.length} up to ${items.at(-1)}`);
    }
    const container = globalThis.document.createElement('div');
    return { source, seen, container, Total };
  }
  const pushMany = (source) =>
    source.batch(() => Array.from({ length: 100 }, (_, n) => source.push(n + 3)));

  it.each([
    ['plainly', (element) => element, 1],
    [
      'under StrictMode, which renders everything twice',
      (element) => createElement(StrictMode, null, element),
      2,
    ],
  ])('renders a batch of 100 edits once, and an undone one never: %s', async (_, wrap, renders) => {
    const { source, seen, container, Total } = setUp();
    const root = createRoot(container);
    await act(async () => root.render(wrap(createElement(Total))));
    Object.assign(seen, { renders: 0, notices: 0 });
    await act(async () => void pushMany(source));
    await act(async () => {
      expect(() => source.batch(() => (source.clear(), expect.fail('undo')))).toThrow('undo');
    });
    expect(container.textContent).toBe('102 up to 102');
    await act(async () => root.unmount());
    source.pop();
    expect(seen).toEqual({ renders, notices: 1 });
  });

  it('renders on a server, and takes that page over in a client', async () => {
    const { source, container, Total } = setUp();
    container.innerHTML = renderToString(createElement(Total));
    expect(container.innerHTML).toBe('<p>2 up to 2</p>');
    const onRecoverableError = vi.fn();
    await act(async () => hydrateRoot(container, createElement(Total), { onRecoverableError }));
    await act(async () => source.pop());
    expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['1 up to 1', []]);
  });

  it('hydrates a child of Suspense that is ready only after an edit', async () => {
    const { source, container, Total } = setUp();
    let code = null;
    const Late = () => (code && use(code), createElement(Total));
    const page = () =>
      createElement('main', null, createElement(Suspense, null, createElement(Late)));
    container.innerHTML = renderToString(page());
    const paragraph = container.querySelector('p');
    let arrive;
    code = new Promise((resolve) => (arrive = resolve));
    const onRecoverableError = vi.fn();
    await act(async () => hydrateRoot(container, page(), { onRecoverableError }));
    await act(async () => void source.push(3));
    expect(container.textContent).toBe('2 up to 2');
    await act(async () => arrive());
    expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['3 up to 3', []]);
    expect(container.querySelector('p')).toBe(paragraph);
  });
});
