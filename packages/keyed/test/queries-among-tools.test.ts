import { inspect } from 'node:util';
import { equalityTester, KeyedCollection, Query, readonlyKeyedView, Totals } from '@coll/keyed';
import { computed, effect, reactive, readonly } from '@vue/reactivity';
import cloneDeep from 'lodash/cloneDeep.js';
import { expect, it } from 'vitest';
import { deepFreeze, undone } from '../../../tooling/conformance/suite/assertions.js';

const priceOf = ({ price }) => price;
const same = (value) => value;

function makeTable(wrap = same, over = same) {
  const shops = [{}, {}];
  const rows = [3, 1, 2].map((price, id) => ({ id, price, shop: shops[id % 2] }));
  const source = wrap(new KeyedCollection(({ id }) => id, rows));
  const query = new Query(new Query(over(source), { orderBy: priceOf }), { where: priceOf });
  return {
    source,
    shops,
    query,
    totals: new Totals(query, priceOf, { groupBy: ({ shop }) => shop }),
  };
}

const summary = ({ query, totals, shops }) => [query.map(priceOf), totals.get(shops[0]).sum];

it.each([
  ['over a reactive source', () => makeTable(reactive)],
  ['over a view of one', () => makeTable(reactive, readonlyKeyedView)],
  ['over a read-only proxy of one', () => makeTable(reactive, readonly)],
  ['inside a reactive object', () => reactive(makeTable())],
])('is followed by an effect %s', (_, make) => {
  const table = make();
  const [seen, note] = [computed(() => summary(table)), computed(() => table.query.first().note)];
  expect([seen.value, note.value]).toEqual([[[1, 2, 3], 5], undefined]);
  table.source.get(1).note = 'seen';
  expect(note.value).toBe('seen');
  table.source.upsert({ ...table.source.get(0), price: 0 });
  expect(seen.value).toEqual([[1, 2], 2]);
  table.source.get(1).price = 9;
  table.source.refreshKeys();
  expect(seen.value).toEqual([[2, 9], 2]);
});

it('gives a deep copy that follows the copy of its source', () => {
  const table = makeTable();
  summary(table);
  const copy = cloneDeep(table);
  copy.source.delete(0);
  expect([summary(table), summary(copy)]).toEqual([
    [[1, 2, 3], 5],
    [[1, 2], 2],
  ]);
});

it('is read for the first time when it and its source are deeply frozen', () => {
  expect(summary(deepFreeze(makeTable()))).toEqual([[1, 2, 3], 5]);
});

it('prints its contents, and goes to JSON as an array', () => {
  const source = new KeyedCollection(same, [2, 1]);
  const [query, totals] = [new Query(source, { orderBy: same }), new Totals(source, same)];
  expect([inspect(query), inspect(totals), JSON.stringify([query, totals])]).toEqual([
    'Query(2) [ 1, 2 ]',
    'Totals { count: 2, sum: 3, mean: 1.5, min: 1, max: 2 }',
    '[[1,2],{}]',
  ]);
});

it('is judged by its items and their keys in equalityTester', () => {
  expect.addEqualityTesters([equalityTester]);
  const make = (keyOf, items) => new Query(new KeyedCollection(keyOf, items), { orderBy: same });
  expect(make(same, [1, 2])).toEqual(make(same, [2, 1]));
  expect(make(same, [1, 2])).not.toEqual(make(String, [1, 2]));
});

it('is in order after a changeKey is undone, though an effect read the item half written', () => {
  const rows = ['a', 'b'].map((id) => ({ id, path: id }));
  const setKey = (row, id) => Object.assign(row, { id, path: id });
  const source = reactive(new KeyedCollection(({ id }) => id, rows, { setKey }));
  const query = new Query(source, { orderBy: ({ path }) => path });
  let shown;
  effect(() => (shown = query.map(({ id }) => id)));
  undone(source, () => source.changeKey('a', 'z'));
  expect(shown).toEqual(['a', 'b']);
});
