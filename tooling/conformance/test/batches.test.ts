import { KeyedCollection } from '@coll/keyed';
import { ChunkedList, Collection } from '@coll/list';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CHANGED, countSurvivors, errorOf, expectItems, range } from '../suite/assertions.js';
import { arbitraryCalls, OPERATIONS, pickArguments } from '../suite/operations.js';
import { replay } from '../suite/replay.js';

const HOOKS = ['insertItems', 'setItem', 'removeItems', 'clearItems'];
const FAILURE = new Error('injected');

/** Runs `work` in a batch that then throws. */
function failing(collection, work) {
  const run = () =>
    collection.batch(() => {
      work();
      throw FAILURE;
    });
  expect(errorOf(run)).toBe(FAILURE);
}

function listen(collection, method = 'subscribe') {
  const heard = [];
  collection[method]((change) => heard.push(change));
  return heard;
}

let nextKey = 0;

describe.each([
  ['Collection', Collection, (items) => [items]],
  ['Collection over a ChunkedList', Collection, (items) => [{ over: new ChunkedList(items) }]],
  ['Collection over a Collection', Collection, (items) => [{ over: new Collection(items) }]],
  ['KeyedCollection', KeyedCollection, (items) => [() => `key ${nextKey++}`, items]],
])('a batch on a %s', (_, Base, toArguments) => {
  const set = Base === Collection ? 'set' : 'setAt';
  function make(items, members = {}) {
    class Subclass extends Base {}
    Object.assign(Subclass.prototype, members);
    return new Subclass(...toArguments(items));
  }
  /** A collection whose hooks note their names. */
  function logging(items, log) {
    const hooks = HOOKS.map((name) => [
      name,
      function (...args) {
        log.push(name);
        Base.prototype[name].apply(this, args);
      },
    ]);
    return make(items, Object.fromEntries(hooks));
  }

  it.each([
    [5, 6, 150],
    [700, 300, 12],
  ])(
    'agrees with an array of %i, and so do its events, however batches nest and throw',
    (length, most, numRuns) => {
      const names = Object.keys(OPERATIONS).filter((name) => name in Base.prototype);
      const steps = [
        ...names,
        ...range(4).flatMap(() => ['begin', 'end']),
        'throw',
        'throw',
        'throw',
      ];
      fc.assert(
        fc.property(arbitraryCalls(steps, 50), (calls) => {
          const collection = make(range(length));
          const [each, batches] = [listen(collection), listen(collection, 'subscribeBatch')];
          let model = range(length);
          const run = (depth) => {
            while (calls.length > 0) {
              const [name, dice] = calls.shift();
              if (name === 'begin') nest(depth + 1);
              else if (name === 'end' && depth > 0) return;
              else if (name === 'throw' && depth > 0) throw FAILURE;
              const args = name in OPERATIONS && pickArguments(name, dice, model, (n) => n, most);
              if (!args) continue;
              collection[name](...args);
              OPERATIONS[name].model(model, ...args);
              expectItems(collection, model);
            }
          };
          const nest = (depth) => {
            const [before, keys] = [[...model], [...(collection.keys?.() ?? [])]];
            try {
              collection.batch(() => run(depth));
            } catch (error) {
              if (error !== FAILURE) throw error;
              model = before;
              expect(keys.map((key) => collection.indexOfKey(key))).toEqual([...keys.keys()]);
            }
            expectItems(collection, model);
          };
          run(0);
          const mirror = range(length);
          each.forEach((change) => replay(mirror, change));
          expect(mirror).toEqual(model);
          expect(batches.flat()).toEqual(each);
        }),
        { seed: 13, numRuns, endOnFailure: true },
      );
    },
  );

  it('returns what its work does, and holds the events until the outermost has ended', () => {
    const collection = make([1]);
    const [each, batches] = [listen(collection), listen(collection, 'subscribeBatch')];
    const result = collection.batch(() => {
      collection.push(2);
      collection.batch(() => collection.shift());
      return [collection.toArray(), each.length, batches.length];
    });
    collection.batch(() => {});
    collection.push(3);
    expect(result).toEqual([[2], 0, 0]);
    expect(batches).toEqual([each.slice(0, 2), each.slice(2)]);
    expect(each.map(({ type }) => type)).toEqual(['insert', 'remove', 'insert']);
  });

  it('undoes with no hook, and then tells rolledBack what went, oldest first', () => {
    const log = [];
    const collection = logging([1, 2], log);
    collection.rolledBack = (changes) => log.push(changes, collection.toArray());
    failing(collection, () => (collection.push(3), collection[set](0, 9)));
    failing(collection, () => {});
    expect(log).toEqual([
      'insertItems',
      'setItem',
      [
        { type: 'insert', index: 2, items: [3] },
        { type: 'set', index: 0, item: 9, previous: 1 },
      ],
      [1, 2],
    ]);
  });

  it('refuses a change from rolledBack, whose error loses to that of the work', () => {
    const refusals = [];
    const collection = make([1], {
      rolledBack() {
        for (const change of [() => this.push(5), () => this.pop(), () => this[set](0, 5)]) {
          refusals.push(errorOf(change).message);
        }
        throw new Error('second');
      },
    });
    failing(collection, () => collection.clear());
    const message = 'Cannot change a collection from its rollback: expected only reads';
    expect(refusals).toEqual([message, message, message]);
    collection.push(2);
    expectItems(collection, [1, 2]);
  });

  it('undoes work that returns a promise, and refuses what is no function', () => {
    const collection = make([1]);
    expect(() => collection.batch(() => Promise.resolve(collection.push(2)))).toThrow(
      new TypeError('Cannot wait inside a batch: expected work that returns no promise'),
    );
    expect(() => collection.batch(7)).toThrow('Cannot use 7 as a batch: expected a function');
    expect(collection.batch(() => null)).toBe(null);
    expectItems(collection, [1]);
  });

  it('refuses an async function before it runs, so that no part of it is stored', async () => {
    const collection = make([1]);
    async function transfer() {
      collection.push(-5);
      await null;
      collection.push(5);
    }
    async function* steps() {
      yield collection.push(2);
    }
    for (const work of [transfer, transfer.bind(null), steps]) {
      expect(() => collection.batch(work)).toThrow(
        new TypeError('Cannot wait inside a batch: expected work that returns no promise'),
      );
    }
    await null;
    expectItems(collection, [1]);
  });

  it('stays when a listener throws, and binds both kinds of listener by one rule', () => {
    const collection = make([1]);
    collection.subscribeBatch(() => collection.pop());
    const heard = listen(collection, 'subscribeBatch');
    expect(() => collection.batch(() => collection.push(2))).toThrow('from its listener');
    expect([collection.toArray(), heard.length]).toEqual([[1, 2], 1]);
  });

  it('tells a listener only of what was kept after it subscribed', () => {
    const collection = make([]);
    const items = (changes) => changes.flat().map((change) => change.items[0]);
    const first = listen(collection);
    let late, batches, undone, last;
    collection.batch(() => {
      collection.push(1);
      [late, batches] = [listen(collection), listen(collection, 'subscribeBatch')];
      failing(collection, () => (collection.push(2), (undone = listen(collection))));
      collection.push(3);
      last = listen(collection, 'subscribeBatch');
    });
    expect([first, late, batches, undone].map(items)).toEqual([[1, 3], [3], [3], [3]]);
    expect(last).toEqual([]);
    collection.push(4);
    expect([late, last].map(items)).toEqual([[3, 4], [4]]);
  });

  it('ends an iterator that began among undone edits, but not one that saw only a replacement', () => {
    const collection = make([1, 2]);
    let inner;
    failing(collection, () => (collection.swap(0, 1), (inner = collection.values())));
    expect(errorOf(() => inner.next())).toStrictEqual(CHANGED);
    const outer = collection.values();
    failing(collection, () => collection[set](0, 9));
    expect([...outer]).toEqual([1, 2]);
  });

  it('is what splice and replaceAll are, which call only the hooks that have something to do', () => {
    const calls = [
      (c) => c.splice(0, 1, 7),
      (c) => c.splice(0, 1),
      (c) => c.splice(0, 0, 7),
      (c) => c.splice(0, 0),
      (c) => c.replaceAll([7]),
      (c) => (c.replaceAll([]), c.replaceAll([7])),
    ];
    const logs = calls.map((call) => {
      const log = [];
      const collection = logging([1, 2], log);
      collection.subscribeBatch(() => log.push('heard'));
      call(collection);
      return log.join(' ');
    });
    expect(logs).toEqual([
      'removeItems insertItems heard',
      'removeItems heard',
      'insertItems heard',
      '',
      'clearItems insertItems heard',
      'clearItems heard insertItems heard',
    ]);
  });

  it('undoes the removal of a splice whose insert is vetoed, whatever a subclass means by batch', () => {
    const collection = make([1, 2], {
      batch: () => expect.fail('The subclass’s own method was called'),
      insertItems() {
        throw FAILURE;
      },
    });
    expect(errorOf(() => collection.splice(0, 2, 7))).toBe(FAILURE);
    expect(errorOf(() => collection.replaceAll([7]))).toBe(FAILURE);
    expectItems(collection, [1, 2]);
  });

  if (globalThis.gc)
    it('keeps no item alive that it removed, or that it was undone from adding', async () => {
      const collection = make([]);
      collection.subscribeBatch(() => {});
      const references = [];
      const fresh = () =>
        range(300).map(() => references.at(references.push(new WeakRef({})) - 1).deref());
      collection.pushAll(fresh());
      collection.batch(() => (collection.removeRange(0, 100), collection.replaceAll([1])));
      failing(collection, () => collection.pushAll(fresh()));
      expect(await countSurvivors(references)).toBe(0);
      expectItems(collection, [1]);
    });
});

if (globalThis.gc)
  it.each([
    ['Collection', (items) => new Collection(items)],
    ['Collection over a ChunkedList', (items) => new Collection({ over: new ChunkedList(items) })],
    ['KeyedCollection', (items) => new KeyedCollection((n) => n, items)],
  ])(
    'a batch on a %s holds memory for the scattered items that it removed, not for those between',
    (_, make) => {
      const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
      const collection = make(range(100_000));
      const before = heap();
      failing(collection, () => {
        for (let n = 0; n < 100; n++) collection.removeWhere((item) => item % 10_000 === n);
        // What lies between them would take 70 MB.
        expect(heap() - before).toBeLessThan(15e6);
      });
      expect(collection.every((item, index) => item === index) && collection.length).toBe(100_000);
    },
  );

describe('a Collection that wraps another', () => {
  function pair(log = []) {
    class Reporting extends Collection {
      rolledBack(changes) {
        log.push(`${changes.length} of ${this.join()}`);
      }
    }
    const inner = new Reporting([1, 2]);
    return [inner, new Reporting({ over: inner })];
  }

  it('makes a batch a batch on both', () => {
    const log = [];
    const [inner, outer] = pair(log);
    const heard = listen(inner, 'subscribeBatch');
    failing(outer, () => (outer.push(3), outer.shift()));
    expect([log, heard]).toEqual([['2 of 1,2', '2 of 1,2'], []]);
    outer.batch(() => (outer.push(3), outer.push(4)));
    expect(heard.map((changes) => changes.length)).toEqual([2]);
  });

  it('refuses an edit inside a batch that began on the wrapped one', () => {
    const [inner, outer] = pair();
    for (const edit of [() => outer.push(3), () => outer.batch(() => outer.pop())]) {
      expect(() => inner.batch(edit)).toThrow(/^Cannot change a wrapper in a batch of the/);
      expect(() => outer.batch(() => inner.batch(edit))).toThrow(TypeError);
    }
    expectItems(outer, [1, 2]);
  });
});
