import { KeyedCollection, readonlyKeyedView, storeOf } from '@coll/keyed';
import { Collection, List, readonlyView } from '@coll/list';
import { describe, expect, it } from 'vitest';
import { countSurvivors, deepFreeze, errorOf } from '../suite/assertions.js';

const keyed = (items) => new KeyedCollection((item) => item, items);

function undone(collection, work) {
  const run = () => collection.batch(() => (work(), expect.fail('undo')));
  expect(run).toThrow('undo');
}

describe.each([
  ['Collection', (items) => new Collection(items), (source) => source],
  ['KeyedCollection', keyed, (source) => source],
  ['read-only keyed view', keyed, readonlyKeyedView],
])('a store of a %s', (_, make, expose) => {
  function setUp() {
    const source = make([1]);
    const { subscribe, getSnapshot } = storeOf(expose(source));
    const seen = [];
    const watch = () => subscribe((items) => seen.push(items.join()));
    return { source, subscribe, getSnapshot, seen, watch };
  }

  it('runs at once, and then once for each call or batch that changed something', () => {
    const { source, seen, watch } = setUp();
    const stop = watch();
    source.push(2);
    source.batch(() => (source.push(3), source.shift()));
    source.batch(() => {});
    undone(source, () => source.clear());
    source.reverse();
    stop();
    source.pop();
    expect(seen).toEqual(['1', '1,2', '2,3', '3,2']);
  });

  it('gives the same array until the source changes, with no subscriber too', () => {
    const { source, getSnapshot } = setUp();
    const first = getSnapshot();
    expect(getSnapshot()).toBe(first);
    (source.set ?? source.setAt).call(source, 0, 5);
    expect([first, getSnapshot()]).toEqual([[1], [5]]);
  });

  it('is current inside a batch, and has its old array again once that is undone', () => {
    const { source, getSnapshot } = setUp();
    const before = getSnapshot();
    let inside;
    undone(source, () => (source.push(2), (inside = getSnapshot())));
    expect(inside).toEqual([1, 2]);
    expect(getSnapshot()).toBe(before);
    source.push(3);
    expect(getSnapshot()).toEqual([1, 3]);
  });

  it('runs again a subscriber that began inside a batch that is undone', () => {
    const { source, seen, watch } = setUp();
    undone(source, () => (source.push(2), watch()));
    expect(seen).toEqual(['1,2', '1']);
  });

  it('drops a subscriber whose first run throws, and refuses what is no function', () => {
    const { source, subscribe } = setUp();
    expect(() => subscribe(() => expect.fail('first run'))).toThrow('first run');
    expect(() => subscribe(null)).toThrow('Cannot use null as a listener: expected a function');
    expect(source.push(2)).toBe(2);
  });

  it('serves a source that is deeply frozen', () => {
    const { source, seen, watch } = setUp();
    const stop = watch();
    deepFreeze(source);
    watch()();
    stop();
    expect(seen).toEqual(['1', '1']);
  });

  if (globalThis.gc)
    it('is not kept alive by its source once it has no subscriber', async () => {
      const source = make([1]);
      const snapshot = (() => {
        const store = storeOf(expose(source));
        store.subscribe(() => {})();
        return new WeakRef(store.getSnapshot());
      })();
      expect([await countSurvivors([snapshot]), source.length]).toEqual([0, 1]);
    });
});

it('takes an upsert of the same object, and a change of key, for a change', () => {
  const item = { id: 1 };
  const source = new KeyedCollection(({ id }) => id, [item]);
  let runs = 0;
  storeOf(source).subscribe(() => runs++);
  const edits = [
    () => source.upsert(item),
    () => source.refreshKeys(),
    () => source.changeKey(1, 2),
    () => source.refreshKeys(),
    () => source.delete(1),
  ];
  expect(edits.map((edit) => (edit(), runs))).toEqual([2, 2, 3, 4, 5]);
});

it('refuses a source that does not report its changes', () => {
  for (const source of [new List(), readonlyView(new Collection()), [], null]) {
    expect(errorOf(() => storeOf(source)).message).toMatch(
      /^Cannot make a store of .+: expected a collection that reports its changes$/,
    );
  }
});
