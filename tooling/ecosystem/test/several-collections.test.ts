// @vitest-environment happy-dom
import { batchAll, KeyedCollection, Query, select, selectItem, storeOf } from '@coll/keyed';
import { Collection } from '@coll/list';
import { act, Component, createElement, useMemo, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { derived } from 'svelte/store';
import { describe, expect, it, vi } from 'vitest';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

const useStore = ({ subscribe, getSnapshot }) => useSyncExternalStore(subscribe, getSnapshot);

async function render(element, options?) {
  const container = globalThis.document.createElement('div');
  await act(async () => createRoot(container, options).render(element));
  return container;
}

function makeBoard() {
  const todo = new KeyedCollection((card) => card, ['a', 'b']);
  const done = new Collection();
  const move = () => done.push(todo.shift());
  return { todo, done, move, finish: () => batchAll([todo, done], move) };
}

describe.each([
  ['storeOf', (todo) => storeOf(todo)],
  ['a store of a query', (todo) => storeOf(new Query(todo))],
  ['select', (todo) => select(todo, (cards) => cards.toArray())],
])('with one collection followed by %s', (_, follow) => {
  it('React never renders a card in both lists or in neither, even if it renders at each notice', async () => {
    const { todo, done, move, finish } = makeBoard();
    const stores = [follow(todo), storeOf(done)].map(({ subscribe, getSnapshot }) => ({
      getSnapshot,
      subscribe(notify) {
        let isMounted = false;
        const stop = subscribe(() => isMounted && flushSync(notify));
        isMounted = true;
        return stop;
      },
    }));
    const rendered = [];
    function Board() {
      rendered.push(`${useStore(stores[0])} | ${useStore(stores[1])}`);
      return rendered.at(-1);
    }
    const container = await render(createElement(Board));
    await act(async () => {
      expect(() => batchAll([todo, done], () => (move(), expect.fail('undo')))).toThrow('undo');
      finish();
      todo.subscribe(() => expect.fail('listener'));
      expect(finish).toThrow('listener');
    });
    expect([rendered, container.textContent]).toEqual([['a,b | ', 'b | a', ' | a,b'], ' | a,b']);
  });

  it('Svelte’s derived never sees a card in both lists or in neither', () => {
    const { todo, done, finish } = makeBoard();
    const seen = [];
    derived([follow(todo), storeOf(done)], (both) => seen.push(both.join(' | '))).subscribe(Number);
    finish();
    todo.subscribe(() => expect.fail('listener'));
    expect(finish).toThrow('listener');
    expect(seen).toEqual(['a,b | ', 'b | a', ' | a,b']);
  });
});

it('Svelte’s derived sees one row, a select of several and a store change at once', () => {
  const { todo, done, finish } = makeBoard();
  const counts = select([done, todo], (...both) => both.map(({ length }) => length).join('+'));
  const seen = [];
  const stores = [selectItem(todo, 'a'), counts, storeOf(done)];
  derived(stores, (all) => seen.push(all.join(' '))).subscribe(Number);
  finish();
  todo.push('c');
  expect(seen).toEqual(['a 0+2 ', ' 1+1 a', ' 1+2 a']);
});

describe('React, with a store for each row,', () => {
  const makeUsers = () =>
    new KeyedCollection(
      ({ id }) => id,
      ['Ada', 'Grace'].map((name, id) => ({ id, name })),
    );
  function Name({ users, id }) {
    return useStore(useMemo(() => select(users, (all) => all.get(id).name), [users, id]));
  }

  it('renders only the row that was edited', async () => {
    const users = makeUsers();
    const rendered = [];
    function Row({ id }) {
      rendered.push(id);
      return useStore(useMemo(() => selectItem(users, id), [id]))?.name ?? '-';
    }
    const container = await render([0, 1].map((id) => createElement(Row, { id, key: id })));
    await act(async () => void users.upsert({ id: 1, name: 'Alan' }));
    await act(async () => void users.delete(0));
    expect([container.textContent, rendered]).toEqual(['-Alan', [0, 1, 1, 0]]);
  });

  it('drops a row whose selector throws once its user is deleted', async () => {
    const users = makeUsers();
    const ids = select(users, (all) => [...all.keys()]);
    const Names = () => useStore(ids).map((id) => createElement(Name, { users, id, key: id }));
    const container = await render(createElement(Names));
    await act(async () => expect(() => users.delete(0)).toThrow(TypeError));
    expect(container.textContent).toBe('Grace');
  });

  it('reaches the error boundary of such a row if nothing drops it', async () => {
    class Boundary extends Component {
      state = {};
      static getDerivedStateFromError = (error) => ({ error });
      render() {
        return this.state.error?.name ?? this.props.children;
      }
    }
    const users = makeUsers();
    const page = createElement(Boundary, null, createElement(Name, { users, id: 0 }));
    const container = await render(page, { onCaughtError() {} });
    await act(async () => expect(() => users.delete(0)).toThrow(TypeError));
    expect(container.textContent).toBe('TypeError');
  });
});
