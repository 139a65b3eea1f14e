import { GroupIndex, KeyedCollection } from '@coll/keyed';
import { Collection, select, storeOf } from '@coll/list';
import { derived, get, writable } from 'svelte/store';
import { describe, expect, it } from 'vitest';

function watch(store) {
  const seen = [];
  store.subscribe((value) => seen.push(value));
  return seen;
}

it('is a store to Svelte’s get and derived, which runs once for a batch of 100 edits', () => {
  const collection = new Collection([1]);
  const store = storeOf(collection);
  const totals = [];
  const stop = derived(store, (items) => items.length).subscribe((total) => totals.push(total));
  collection.batch(() => Array.from({ length: 100 }, (_, n) => collection.push(n)));
  stop();
  collection.replaceAll([7]);
  expect([totals, get(store)]).toEqual([[1, 101], [7]]);
});

describe.each([
  ['storeOf', storeOf],
  ['select', (source) => select(source, (items) => items.toArray())],
])('Svelte, with stores from %s,', (_, follow) => {
  it('never sees a mix of two states in a derived of two stores', () => {
    const numbers = new Collection([1]);
    const pairs = watch(derived([follow(numbers), follow(numbers)], ([a, b]) => `${a} ${b}`));
    numbers.push(2);
    expect(pairs).toEqual(['1 1', '1,2 1,2']);
  });

  it('does not wait for a store that an edit left as it was', () => {
    const numbers = new Collection([1]);
    const first = select(numbers, (items) => items.first());
    const pairs = watch(derived([first, follow(numbers)], ([a, b]) => `${a} ${b}`));
    numbers.push(2);
    expect(pairs).toEqual(['1 1', '1 1,2']);
  });

  it('is not left waiting when another subscriber throws', () => {
    const numbers = new Collection([1]);
    follow(numbers).subscribe((items) => items.length > 1 && expect.fail('broken'));
    const lengths = watch(
      derived([follow(numbers), follow(numbers)], ([a, b]) => a.length + b.length),
    );
    expect(() => numbers.push(2)).toThrow('broken');
    expect(lengths).toEqual([2, 4]);
  });

  it('lets the subscriber of a derived edit the source, and goes on serving other stores', () => {
    const numbers = new Collection([1]);
    const length = derived(follow(numbers), (items) => items.length);
    length.subscribe((count) => count > 2 && numbers.shift());
    const lengths = watch(length);
    const unrelated = writable('a');
    const letters = watch(unrelated);
    numbers.push(2, 3, 4);
    unrelated.set('b');
    expect([numbers.toArray(), lengths, letters]).toEqual([
      [3, 4],
      [1, 4, 3, 2],
      ['a', 'b'],
    ]);
  });

  it('counts a card once as it moves between two groups', () => {
    const cards = new KeyedCollection(({ id }) => id, [{ id: 1, column: 'todo' }]);
    const columns = new GroupIndex(cards, ({ column }) => column);
    const stores = ['todo', 'done'].map((column) => follow(columns.get(column)));
    const totals = watch(derived(stores, ([todo, done]) => todo.length + done.length));
    cards.upsert({ id: 1, column: 'done' });
    cards.upsert({ id: 1, column: 'todo' });
    expect([totals, get(stores[0]).length]).toEqual([[1], 1]);
  });
});
