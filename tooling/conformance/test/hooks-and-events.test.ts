import { KeyedCollection } from '@coll/keyed';
import { Collection } from '@coll/list';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { errorOf, expectItems, expectRefusal, range } from '../suite/assertions.js';
import { methodsOf } from '../suite/members.js';
import { arbitraryCalls, OPERATIONS, pickArguments } from '../suite/operations.js';
import { replay } from '../suite/replay.js';

const HOOKS = ['insertItems', 'setItem', 'removeItems', 'clearItems'];

/** These may call two hooks. */
const BATCHES = ['splice', 'replaceAll'];

describe.each([
  ['Collection', Collection, (items) => [items]],
  ['KeyedCollection', KeyedCollection, (items) => [() => ({}), items]],
])('%s', (_, Base, toArguments) => {
  /** An instance of a subclass whose hooks are given `super` first, and the events that it sends. */
  function make(items, hooks = {}) {
    class Subclass extends Base {}
    for (const [name, hook] of Object.entries(hooks)) {
      Subclass.prototype[name] = function (...args) {
        hook.call(this, (...own) => Base.prototype[name].apply(this, own), ...args);
      };
    }
    return new Subclass(...toArguments(items));
  }
  const everyHook = (hook) => Object.fromEntries(HOOKS.map((name) => [name, hook]));
  function listen(collection) {
    const heard = [];
    collection.subscribe((change) => heard.push(change));
    return heard;
  }
  const set = Base === Collection ? 'set' : 'setAt';

  it('has no public method that changes membership without passing a hook', () => {
    const veto = () => {
      throw new Error('vetoed');
    };
    const samples = [
      [],
      [1],
      [1, 1],
      [1, 9],
      [9],
      [[9]],
      [1, [9]],
      [() => true],
      [5, () => 9],
      [2, 2],
    ];
    const vetoed = new Set();
    for (const name of methodsOf(make([], everyHook(veto)))) {
      for (const args of samples) {
        const collection = make([1, 2, 3], everyHook(veto));
        if (Base === KeyedCollection) collection.changeKey(collection.keyAt(0), 1);
        try {
          collection[name](...args);
        } catch ({ message }) {
          if (message === 'vetoed') vetoed.add(name);
        }
        expect(collection.toArray().sort(), String(name)).toEqual([1, 2, 3]);
      }
    }
    const own =
      Base === Collection
        ? ['set', 'replace', 'resize']
        : ['setAt', 'delete', 'upsert', 'upsertAll', 'reconcile'];
    const shared = [
      'push',
      'pushAll',
      'pop',
      'shift',
      'unshift',
      'splice',
      'replaceAll',
      'insert',
      'insertRange',
      'removeAt',
      'removeRange',
      'remove',
      'removeWhere',
      'clear',
    ];
    expect(vetoed).toEqual(new Set([...own, ...shared]));
  });

  it('calls at most one hook and sends at most one event a call, and the events replay on an array', () => {
    const names = Object.keys(OPERATIONS).filter(
      (name) => name in Base.prototype && !BATCHES.includes(name),
    );
    fc.assert(
      fc.property(arbitraryCalls(names, 40), (calls) => {
        let hooks = 0;
        const collection = make(
          range(5),
          everyHook((base, ...args) => (hooks++, base(...args))),
        );
        const heard = listen(collection);
        const mirror = range(5);
        for (const [name, dice] of calls) {
          const args = pickArguments(name, dice, mirror, (n) => n, 6);
          if (args) collection[name](...args);
          expect(heard.length).toBeLessThan(2);
          expect(hooks).toBe(Number(['insert', 'remove', 'set'].includes(heard[0]?.type)));
          heard.splice(0).forEach((change) => replay(mirror, change));
          hooks = 0;
          expect(collection.toArray()).toEqual(mirror);
        }
      }),
      { seed: 11, numRuns: 60, endOnFailure: true },
    );
  });

  it('describes each change', () => {
    const collection = make(['a']);
    const heard = listen(collection);
    collection.push('b', 'c', 'd', 'e');
    collection[set](0, 'z');
    collection.removeWhere((item) => 'bd'.includes(item));
    collection.move(0, 2);
    collection.swap(0, 1);
    collection.reverse({ start: 1 });
    collection.clear();
    expect(heard).toStrictEqual([
      { type: 'insert', index: 1, items: ['b', 'c', 'd', 'e'] },
      { type: 'set', index: 0, item: 'z', previous: 'a' },
      { type: 'remove', indices: [1, 3], items: ['b', 'd'] },
      { type: 'move', from: 0, to: 2 },
      { type: 'swap', a: 0, b: 1 },
      { type: 'reorder', order: [0, 2, 1] },
      { type: 'remove', indices: [0, 1, 2], items: ['e', 'z', 'c'] },
    ]);
  });

  it('calls the hook that fits, also when it is the only one overridden', () => {
    const calls = {
      insertItems: (c) => c.push(9),
      setItem: (c) => c[set](1, 9),
      removeItems: (c) => c.pop(),
      clearItems: (c) => c.clear(),
    };
    const seen = HOOKS.map((name) => {
      let given;
      calls[name](make([1, 2], { [name]: (_, ...args) => (given = args) }));
      return given;
    });
    expect(seen).toEqual([[2, [9]], [1, 9], [[1]], []]);
  });

  it('calls no hook and sends no event for its first items, or with nothing to do', () => {
    const collection = make(
      [1, 2],
      everyHook(() => expect.fail('A hook was called')),
    );
    const heard = listen(collection);
    collection.push();
    collection.pushAll([]);
    collection.removeRange(1, 0);
    collection.removeWhere(() => false);
    collection.sort();
    collection.swap(1, 1);
    make(
      [],
      everyHook(() => expect.fail('A hook was called')),
    ).clear();
    expect(heard).toEqual([]);
  });

  it('sends no event when a hook leaves super nothing to do', () => {
    const collection = make([1], {
      insertItems: (base) => base(0, []),
      removeItems: (base) => base([]),
    });
    const heard = listen(collection);
    collection.push(2);
    expect([collection.removeWhere(() => true), heard]).toEqual([0, []]);
  });

  describe('with a removeItems hook, says what really left', () => {
    const REMOVALS = [
      (c) => c.pop(),
      (c) => c.shift(),
      (c) => c.removeAt(1),
      (c) => c.remove(2),
      (c) => c.splice(0, 2),
      (c) => c.splice(1, 1, 9),
      (c) => c.splice(1, 0, 9),
      (c) => c.removeWhere((n) => n < 3),
    ];
    const results = (removeItems) => REMOVALS.map((call) => call(make([1, 2, 3], { removeItems })));
    const NOTHING = [undefined, undefined, undefined, false, [], [], [], 0];

    it('when it passes the call on', () => {
      expect(results((base, indices) => base(indices))).toEqual([
        3,
        1,
        2,
        true,
        [1, 2],
        [2],
        [],
        2,
      ]);
    });

    it('when it declines, even if it makes other edits instead', () => {
      expect(results(() => {})).toEqual(NOTHING);
      expect(
        results(function () {
          this.reverse();
          this[set](0, 7);
        }),
      ).toEqual(NOTHING);
    });

    it('when it keeps some', () => {
      const keepFirst = (base, indices) => base(indices.filter((index) => index > 0));
      expect(results(keepFirst)).toEqual([3, undefined, 2, true, [2], [2], [], 1]);
    });

    it('when it takes another item in the place of the one that was asked for', () => {
      expect(results((base) => base([0]))).toEqual([1, 1, 1, true, [1], [1], [], 1]);
    });

    it('when it takes others along, or leaves something in the gap', () => {
      expect(results((base) => base([0, 1, 2]))).toEqual([3, 1, 2, true, [1, 2], [2], [], 3]);
      const [popped, , , removed] = results(function (base, indices) {
        base(indices);
        this.push(0);
      });
      expect([popped, removed]).toEqual([3, true]);
    });

    it('and still checks the index, finds no missing item, and sends each event once', () => {
      const collection = make([1, 2], { removeItems: (base, indices) => base(indices) });
      expectRefusal(collection, () => collection.removeAt(2), RangeError);
      expect([collection.remove(9), collection.pop()]).toEqual([false, 2]);
      const heard = listen(collection);
      expect(collection.remove(1)).toBe(true);
      expect(heard).toEqual([{ type: 'remove', indices: [0], items: [1] }]);
    });
  });

  if (Base === KeyedCollection)
    it('tells whether delete removed its item', () => {
      const results = [() => {}, (base, indices) => base(indices)].map((removeItems) => {
        const collection = make([1], { removeItems });
        return [collection.delete(collection.keyAt(0)), collection.length];
      });
      expect(results).toEqual([
        [false, 1],
        [true, 0],
      ]);
    });

  it('checks what a hook passes to super', () => {
    for (const [hook, args, Kind] of [
      ['insertItems', [4, [9]], RangeError],
      ['insertItems', [0, 9], TypeError],
      ['setItem', [3, 9], RangeError],
      ['removeItems', [[0, 3]], RangeError],
      ['removeItems', [[1, 0]], RangeError],
      ['removeItems', [[1, 1]], RangeError],
      ['removeItems', [['0']], TypeError],
      ['removeItems', [0], TypeError],
      ['removeItems', [[0, 1, 2, 3]], RangeError],
    ]) {
      const collection = make([1, 2, 3], {
        clearItems() {
          Base.prototype[hook].apply(this, args);
        },
      });
      const heard = listen(collection);
      expectRefusal(collection, () => collection.clear(), Kind);
      expect(heard).toEqual([]);
    }
  });

  it('sends the events of nested edits in order, once the outermost hook has ended', () => {
    const log = [];
    const collection = make([1, 2], {
      insertItems(base, _, items) {
        base(0, items);
        this.pop();
        log.push('hook ended');
      },
    });
    collection.subscribe(({ type }) => log.push(`${type} at ${collection.join()}`));
    collection.push(9);
    expect(log).toEqual(['hook ended', 'insert at 9,1', 'remove at 9,1']);
  });

  it('keeps and reports the change when a hook throws after super', () => {
    const failure = new Error('late');
    const collection = make([], {
      insertItems(base, ...args) {
        base(...args);
        throw failure;
      },
    });
    collection.subscribe(() => expect.fail('A listener’s error comes second'));
    const heard = listen(collection);
    expect(errorOf(() => collection.push(1))).toBe(failure);
    expect([collection.toArray(), heard.length]).toEqual([[1], 1]);
  });

  it('lets every listener hear, then rethrows the first error, whatever it is', () => {
    const collection = make([]);
    for (const error of [undefined, 'second'])
      collection.subscribe(() => {
        throw error;
      });
    const heard = listen(collection);
    expect(errorOf(() => collection.push(1))).toBeUndefined();
    expect(errorOf(() => collection.push(2))).toBeUndefined();
    expect([collection.toArray(), heard.length]).toEqual([[1, 2], 2]);
  });

  it('refuses a change from a listener, even one that has just unsubscribed', () => {
    for (const change of [
      (c) => c.push(9),
      (c) => c.pop(),
      (c) => c[set](0, 9),
      (c) => c.clear(),
      (c) => c.reverse(),
      (c) => c.swap(0, 1),
      (c) => c.move(0, 1),
    ]) {
      const collection = make([1]);
      const unsubscribe = collection.subscribe(() => (unsubscribe(), change(collection)));
      expect(() => collection.push(2)).toThrow(
        new TypeError('Cannot change a collection from its listener: expected only reads'),
      );
      collection.push(3);
      expectItems(collection, [1, 2, 3]);
    }
  });

  it('tells a listener only of the changes made while it was subscribed', () => {
    const collection = make([]);
    const log = [];
    const note = ({ items }) => log.push(items[0]);
    const stopFirst = collection.subscribe(() => {
      stopFirst();
      stopSecond();
      collection.subscribe(note);
    });
    const stopSecond = collection.subscribe(note);
    collection.push('unheard');
    stopSecond();
    collection.push('once');
    collection.subscribe(note);
    collection.push('twice');
    expect(log).toEqual(['once', 'twice', 'twice']);
    expect(() => collection.subscribe({})).toThrow(
      'Cannot use [object] as a listener: expected a function',
    );
  });

  it('keeps the order of its listeners as thousands come and go, also while it sends', () => {
    const collection = make([]);
    const log = [];
    const stops = range(3000).map((n) =>
      collection.subscribe(() => {
        log.push(n);
        if (n === 1) stops.forEach((stop, other) => other % 1000 !== 1 && (stop(), stop()));
      }),
    );
    collection.push(1);
    collection.subscribe(() => log.push('last'));
    collection.push(2);
    expect(log).toEqual([0, 1, 1001, 2001, 1, 1001, 2001, 'last']);
  });

  if (globalThis.gc)
    it('holds nothing for listeners that have come and gone', () => {
      const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
      const collection = make([]);
      const heard = listen(collection);
      const before = heap();
      for (let n = 0; n < 500_000; n++) collection.subscribe(() => {})();
      // Even an empty place for each would take 20 MB.
      expect(heap() - before).toBeLessThan(5e6);
      expect([collection.push(1), heard.length]).toEqual([1, 1]);
    });

  it('sends events that later changes to the caller’s array do not alter', () => {
    const collection = make([]);
    const heard = listen(collection);
    const input = [1];
    collection.pushAll(input);
    input[0] = 2;
    collection[set](0, 3);
    expect(heard[0].items).toEqual([1]);
  });
});
