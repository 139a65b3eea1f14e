// @vitest-environment happy-dom
import { KeyedCollection, Query, select, storeOf, Totals } from '@coll/keyed';
import { computed, effect, reactive } from '@vue/reactivity';
import { act, createElement, memo, StrictMode, useMemo, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { derived } from 'svelte/store';
import { describe, expect, it, vi } from 'vitest';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

/** Orders 0 to 9, which cost 0 to 90. */
const makeOrders = () =>
  new KeyedCollection(
    ({ id }) => id,
    Array.from({ length: 10 }, (_, id) => ({ id, price: id * 10 })),
  );
const price = (order) => order.price;
const ids = (rows) => rows.map(({ id }) => id).join('');

describe('a React table under StrictMode, whose query is made from its props,', () => {
  async function setUp() {
    const orders = makeOrders();
    const renders = [];
    /** The `descending` of each query that was asked for its page. */
    const reads = [];
    const Row = memo(({ order }) => {
      renders.push(order.id);
      return createElement('li', null, `${order.id}:${order.price} `);
    });
    function Table({ descending }) {
      renders.push('table');
      const page = useMemo(() => {
        const query = new Query(orders, { orderBy: { by: price, descending } });
        return select(query, (rows) => (reads.push(descending), rows.slice(0, 3)));
      }, [descending]);
      const rows = useSyncExternalStore(page.subscribe, page.getSnapshot);
      return rows.map((order) => createElement(Row, { key: order.id, order }));
    }
    const container = globalThis.document.createElement('ul');
    const root = createRoot(container);
    const show = (descending) =>
      act(async () =>
        root.render(createElement(StrictMode, null, createElement(Table, { descending }))),
      );
    const patch = async (order) => {
      renders.length = reads.length = 0;
      await act(async () => void orders.upsert(order));
      return { rendered: [...new Set(renders)], reads, text: container.textContent.trim() };
    };
    await show(false);
    return { root, show, patch };
  }

  it('renders nothing for a patch off the page, and one row for a patch on it', async () => {
    const { patch } = await setUp();
    expect(await patch({ id: 7, price: 75 })).toMatchObject({
      rendered: [],
      text: '0:0 1:10 2:20',
    });
    expect(await patch({ id: 1, price: 25 })).toMatchObject({
      rendered: ['table', 1],
      text: '0:0 2:20 1:25',
    });
    expect(await patch({ id: 9, price: 5 })).toMatchObject({
      rendered: ['table', 9],
      text: '0:0 9:5 2:20',
    });
  });

  it('leaves no listener behind when the sort changes, or when it is unmounted', async () => {
    const { root, show, patch } = await setUp();
    for (const descending of [true, false, true]) await show(descending);
    expect(await patch({ id: 0, price: 85 })).toMatchObject({
      reads: [true],
      text: '9:90 0:85 8:80',
    });
    await act(async () => root.unmount());
    expect(await patch({ id: 0, price: 1 })).toEqual({ rendered: [], reads: [], text: '' });
  });
});

it('gives Svelte’s derived a query and its total from one state, and only when either changed', () => {
  const orders = makeOrders();
  const dear = new Query(orders, { where: (order) => order.price > 70, orderBy: price });
  const sum = select(new Totals(dear, price), (totals) => totals.get().sum);
  const seen = [];
  const stop = derived([storeOf(dear), sum], ([rows, total]) => ({
    line: `${ids(rows)} ${total}`,
  })).subscribe(({ line }) => seen.push(line));
  orders.upsert({ id: 1, price: 85 });
  orders.upsert({ id: 2, price: 21 });
  orders.batch(() => (orders.delete(9), orders.delete(8)));
  stop();
  orders.clear();
  expect(seen).toEqual(['89 170', '819 255', '1 85']);
});

describe('Vue, over a reactive source,', () => {
  it('reruns an effect that reads a query, and a computed that reads its totals', () => {
    const orders = reactive(makeOrders());
    const dear = new Query(orders, { where: (order) => order.price > 70, orderBy: price });
    const totals = new Totals(dear, price);
    const sum = computed(() => totals.get().sum);
    let shown;
    effect(() => (shown = ids(dear)));
    const undone = () => orders.batch(() => (orders.clear(), expect.fail('undo')));
    const edits = [
      () => {},
      () => orders.upsert({ id: 1, price: 85 }),
      () => orders.delete(9),
      () => expect(undone).toThrow('undo'),
    ];
    const seen = edits.map((edit) => (edit(), `${shown} ${sum.value}`));
    expect(seen).toEqual(['89 170', '819 255', '81 165', '81 165']);
  });

  it('follows the snapshot of a selection, and passes on only an unequal one', () => {
    const orders = reactive(makeOrders());
    const page = computed(
      select(new Query(orders, { orderBy: price }), (rows) => rows.slice(0, 2)).getSnapshot,
    );
    const seen = [];
    effect(() => seen.push(ids(page.value)));
    orders.upsert({ id: 7, price: 75 });
    orders.upsert({ id: 7, price: 5 });
    expect(seen).toEqual(['01', '07']);
  });
});
