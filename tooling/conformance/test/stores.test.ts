import { KeyedCollection, readonlyKeyedView, storeOf } from '@coll/keyed';
import { Collection, List, readonlyView, select } from '@coll/list';
import { describe, expect, it } from 'vitest';
import { countSurvivors, deepFreeze, errorOf, undone } from '../suite/assertions.js';

const keyed = (items) => new KeyedCollection((item) => item, items);

const SOURCES = [
  ['Collection', (items) => new Collection(items), (source) => source],
  [
    'Collection over another',
    (items) => new Collection({ over: new Collection(items) }),
    (source) => source,
  ],
  ['KeyedCollection', keyed, (source) => source],
  ['read-only keyed view', keyed, readonlyKeyedView],
];
const MAKERS = [
  ['storeOf', storeOf],
  ['select', (source) => select(source, (items) => items.toArray())],
];

describe.each(
  MAKERS.flatMap((maker) => SOURCES.map(([name, ...rest]) => [maker[0], name, maker[1], ...rest])),
)('%s a %s', (_, __, storeOf, make, expose) => {
  function setUp() {
    const source = make([1]);
    const { subscribe, getSnapshot } = storeOf(expose(source));
    const seen = [];
    const watch = () => subscribe((items) => seen.push(items.join()));
    return { source, another: () => storeOf(expose(source)), subscribe, getSnapshot, seen, watch };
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

  it('runs its subscribers after every listener, and invalidates them all before it runs one', () => {
    const { source, subscribe, another } = setUp();
    const log = [];
    const note = (name) => [() => log.push(`run ${name}`), () => log.push(`invalidate ${name}`)];
    subscribe(...note('a'));
    source.subscribeBatch(() => log.push('batch'));
    another().subscribe(...note('b'));
    source.subscribe(() => log.push('each'));
    source.batch(() => {});
    source.push(2);
    expect(log.join()).toBe('run a,run b,each,batch,invalidate a,invalidate b,run a,run b');
  });

  it('runs every subscriber though some throw, and rethrows the first error', () => {
    const { source, subscribe, seen, watch } = setUp();
    const fail = (message) => () => source.length > 1 && expect.fail(message);
    subscribe(fail('from run'));
    subscribe(() => seen.push('invalidated'), fail('from invalidate'));
    watch();
    expect(() => source.push(2)).toThrow('from invalidate');
    source.subscribe(fail('from a listener'));
    expect(() => source.push(3)).toThrow('from a listener');
    expect(seen.join(' ')).toBe('invalidated 1 invalidated 1,2 invalidated 1,2,3');
  });

  it('applies a subscriber’s edit at once, and delivers it in a further round', () => {
    const { source, subscribe, seen, watch } = setUp();
    const log = [];
    source.subscribe(({ type }) => log.push(type));
    subscribe((items) => {
      if (items.length > 2) log.push(`shifted ${source.shift()} to ${source.join()}`);
      log.push(`ended ${items}`);
    });
    watch();
    source.push(2, 3, 4);
    expect(seen).toEqual(['1', '1,2,3,4', '2,3,4', '3,4']);
    expect(log).toEqual([
      'ended 1',
      'insert',
      'remove',
      'shifted 1 to 2,3,4',
      'ended 1,2,3,4',
      'remove',
      'shifted 2 to 3,4',
      'ended 2,3,4',
      'ended 3,4',
    ]);
  });

  it('lets a subscriber edit in its first run, and does not cut into that', () => {
    const { source, subscribe, seen } = setUp();
    subscribe((items) => {
      if (items.length < 3) source.push(items.length + 1);
      seen.push(items.join());
    });
    expect(seen).toEqual(['1', '1,2', '1,2,3']);
  });

  it('counts in a removal’s result only what that call removed, whatever a subscriber adds', () => {
    const { source, subscribe } = setUp();
    subscribe((items) => items.length === 0 && source.push(1));
    const results = [
      source.removeWhere(() => true),
      source.pop(),
      source.remove(1),
      source.splice(0),
    ];
    expect([results, source.toArray()]).toEqual([[1, 1, true, [1]], [1]]);
  });

  it('still refuses an edit from a listener that a subscriber’s edit has called', () => {
    const { source, subscribe } = setUp();
    source.subscribe(({ type }) => type === 'remove' && source.push(9));
    subscribe((items) => items.length > 1 && source.pop());
    expect(() => source.push(2)).toThrow('Cannot change a collection from its listener');
    expect(source.toArray()).toEqual([1]);
  });

  it('does not run a subscriber that another has just unsubscribed', () => {
    const { source, subscribe, seen, watch } = setUp();
    subscribe((items) => items.length > 1 && stop());
    const stop = watch();
    source.push(2);
    expect(seen).toEqual(['1']);
  });

  it('ignores a second argument that is no function, as forEach passes', () => {
    const { source, subscribe, seen } = setUp();
    [(items) => seen.push(items.length)].forEach(subscribe);
    source.push(2);
    expect(seen).toEqual([1, 2]);
  });

  it('serves a source that was deeply frozen before its first use', () => {
    const { source, seen, watch } = setUp();
    deepFreeze(source);
    watch()();
    expect(() => source.reverse().pop()).toThrow(TypeError);
    expect([seen, source.toArray()]).toEqual([['1'], [1]]);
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

it('stops a subscriber that would edit its source for ever, and then serves again', () => {
  const source = new Collection([0]);
  const { subscribe } = storeOf(source);
  const count = ([n]) => n >= 0 && source.set(0, n + 1);
  const runaway = new RangeError(
    'Cannot run a subscriber more than 100000 times in a row: expected it to stop editing its source',
  );
  expect(() => subscribe(count)).toThrow(runaway);
  expect(source.first()).toBe(100_000);
  source.set(0, -1);
  const seen = [];
  subscribe(count);
  expect(() => source.set(0, 0)).toThrow(runaway);
  subscribe(([n]) => seen.push(n));
  source.set(0, -2);
  expect(seen).toEqual([100_000, -2]);
});

it('follows a source that gives its listeners no argument, and has no state of its own', () => {
  const source = new Collection([1]);
  class Older extends List {
    _observe() {
      const { revision, isTentative, listen } = source._observe();
      return { revision, isTentative, listen: (listener) => listen(() => listener()) };
    }
    toArray() {
      return source.toArray();
    }
  }
  const seen = [];
  storeOf(new Older()).subscribe((items) => seen.push(items.join()));
  select(new Older(), () => source.length).subscribe((length) => seen.push(length));
  source.push(2);
  expect(seen).toEqual(['1', 1, '1,2', 2]);
});

it('refuses a source that does not report its changes', () => {
  for (const source of [new List(), readonlyView(new Collection()), [], null]) {
    expect(errorOf(() => storeOf(source)).message).toMatch(
      /^Cannot make a store of .+: expected a collection that reports its changes$/,
    );
  }
});
