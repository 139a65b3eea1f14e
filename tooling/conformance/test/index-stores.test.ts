import {
  GroupIndex,
  KeyedCollection,
  Query,
  select,
  SortedIndex,
  storeOf,
  Totals,
  UniqueIndex,
} from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import { range, undone } from '../suite/assertions.js';

function watch(store) {
  const seen = [];
  store.subscribe((value) => seen.push(value));
  return seen;
}

const card = (id, column, points = 1) => ({ id, column, points });
const columnOf = ({ column }) => column;
const idOf = ({ id }) => id;
const board = (...cards) =>
  new KeyedCollection(idOf, cards, { setKey: (item, id) => (item.id = id) });
const ids = (cards) => cards.map(idOf).join('');

describe.each([
  ['group', (cards) => new GroupIndex(cards, columnOf).get('todo')],
  [
    'sorted index',
    (cards) => new SortedIndex(cards, (item) => (item.column === 'todo' ? 0 : null)),
  ],
  ['query', (cards) => new Query(cards, { where: ({ column }) => column === 'todo' })],
])('a store of a %s', (_, todoOf) => {
  function setUp() {
    const cards = board(card('a', 'todo'), card('b', 'done'));
    const todo = todoOf(cards);
    return { cards, todo, store: storeOf(todo) };
  }

  it('keeps its snapshot, and is silent, after edits of other items', () => {
    const { cards, store } = setUp();
    const seen = watch(store);
    cards.upsert(card('b', 'done', 2));
    cards.unshift(card('c', 'done'));
    cards.delete('b');
    expect(seen).toHaveLength(1);
    expect(store.getSnapshot()).toBe(seen[0]);
  });

  it('hears each way in which an item comes, changes and goes', () => {
    const { cards, store } = setUp();
    const seen = [];
    store.subscribe((items) => seen.push(ids(items)));
    cards.upsert(cards.get('a'));
    cards.upsert(card('b', 'todo'));
    cards.changeKey('a', 'z');
    cards.get('b').column = 'done';
    cards.refreshKeys();
    cards.delete('z');
    cards.pushAll([card('c', 'todo'), card('d', 'todo')]);
    cards.clear();
    expect(seen).toEqual(['a', 'a', 'ab', 'zb', 'z', '', 'cd', '']);
  });

  it('has its snapshot again after an undone batch, and so has a subscriber that began in it', () => {
    const { cards, store } = setUp();
    const seen = watch(store);
    let late;
    undone(cards, () => (cards.push(card('c', 'todo')), (late = watch(store))));
    expect([seen.map(ids), late.map(ids)]).toEqual([['a'], ['ac', 'a']]);
    expect(store.getSnapshot()).toBe(seen[0]);
  });

  it('lets a subscriber edit the source, and invalidates before it runs', () => {
    const { cards, store } = setUp();
    const log = [];
    store.subscribe(
      (items) => (log.push(ids(items)), items.length > 1 && cards.delete(items[0].id)),
      () => log.push('?'),
    );
    cards.push(card('c', 'todo'));
    expect(log).toEqual(['a', '?', 'ac', '?', 'c']);
  });

  it('has a selection that sees a change inside an item after refreshKeys', () => {
    const { cards, todo } = setUp();
    const seen = watch(select(todo, (items) => items.first().points));
    cards.get('a').points = 5;
    cards.refreshKeys();
    expect(seen).toEqual([1, 5]);
  });
});

describe('the stores of groups', () => {
  it('are asked only when their own group has changed', () => {
    const cards = board(...range(100).map((n) => card(n, n)));
    const columns = new GroupIndex(cards, columnOf);
    const asked = [];
    for (const column of range(100)) watch(select(columns.get(column), () => asked.push(column)));
    const edits = [() => cards.upsert(card(3, 7)), () => cards.delete(5), () => cards.move(3, 9)];
    expect(edits.map((edit) => ((asked.length = 0), edit(), asked.toSorted()))).toEqual([
      [3, 7],
      [5],
      [7],
    ]);
  });

  it('come and go one by one, also on the same group', () => {
    const cards = board();
    const columns = new GroupIndex(cards, columnOf);
    const log = [];
    const follow = (column, name) =>
      storeOf(columns.get(column)).subscribe(({ length }) => length && log.push(name));
    const fill = () => (
      cards.replaceAll([card(1, 'x'), card(2, 'y')]),
      cards.clear(),
      log.splice(0).sort().join('')
    );
    const stops = [follow('x', 'a'), follow('x', 'b'), follow('y', 'c')];
    expect([fill(), ...stops.map((stop) => (stop(), stop(), fill()))]).toEqual([
      'abc',
      'bc',
      'c',
      '',
    ]);
    follow('x', 'd');
    stops[1]();
    expect(fill()).toBe('d');
  });
});

describe.each([
  ['Totals', (cards) => new Totals(cards, ({ points }) => points), (totals) => totals.get().count],
  ['GroupIndex', (cards) => new GroupIndex(cards, columnOf), (index) => [...index.keys()].length],
  ['UniqueIndex', (cards) => new UniqueIndex(cards, columnOf), (index) => 1 + index.has('done')],
])('a %s', (_, make, read) => {
  it('can be selected from', () => {
    const cards = board(card('a', 'todo'));
    const seen = watch(select(make(cards), read));
    cards.push(card('b', 'done'));
    cards.upsert(card('b', 'done', 2));
    undone(cards, () => cards.delete('b'));
    cards.pop();
    expect(seen).toEqual([1, 2, 1]);
  });

  it('is refused by storeOf, which points to select', () => {
    expect(() => storeOf(make(board()))).toThrow(
      new TypeError(
        'Cannot make a store of [object]: expected a sequence, or use select(source, read)',
      ),
    );
  });
});
