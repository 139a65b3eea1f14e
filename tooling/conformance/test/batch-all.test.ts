import { batchAll as keyedBatchAll, KeyedCollection, Query, readonlyKeyedView } from '@coll/keyed';
import { batchAll, Collection, List, select, storeOf } from '@coll/list';
import { reactive, readonly } from '@vue/reactivity';
import { describe, expect, it, vi } from 'vitest';
import { countSurvivors, deepFreeze, errorOf } from '../suite/assertions.js';

const KINDS = {
  Collection: (items) => new Collection(items),
  KeyedCollection: (items) => new KeyedCollection((n) => n, items),
  wrapper: (items) => new Collection({ over: new Collection(items) }),
};

const FAILURE = new Error('undo');
const HALF = new TypeError(
  'Cannot start batchAll in a batch of only some of its collections: expected a batch of all or none',
);
const LOCKED = new TypeError('Cannot change a collection from its listener: expected only reads');

function failing(work) {
  return () => {
    work();
    throw FAILURE;
  };
}

it('is one function in list and in keyed', () => {
  expect(keyedBatchAll).toBe(batchAll);
});

describe.each([
  ['Collection', 'KeyedCollection'],
  ['KeyedCollection', 'wrapper'],
  ['wrapper', 'Collection'],
])('batchAll over a %s and a %s', (first, second) => {
  function setUp() {
    const [a, b] = [KINDS[first]([1, 2]), KINDS[second]([3])];
    const state = () => `${a} | ${b}`;
    const move = () => b.push(a.pop());
    const log = [];
    const listen = () => {
      for (const [name, each] of Object.entries({ a, b })) {
        let isFirst = true;
        storeOf(each).subscribe(() => isFirst || log.push(`store of ${name}: ${state()}`));
        each.subscribe(({ type }) => log.push(`${type} in ${name}: ${state()}`));
        isFirst = false;
      }
    };
    return { a, b, state, move, log, listen };
  }

  it('gives what its function gives, and calls that with no argument', () => {
    const { a, b, move, state } = setUp();
    const work = vi.fn(move);
    expect([batchAll([a, b], work), work.mock.calls, state()]).toEqual([2, [[]], '1 | 3,2']);
  });

  it('shows each edit at once, but tells the listeners when all are final, and then the stores', () => {
    const { a, b, move, state, log, listen } = setUp();
    listen();
    batchAll([a, b], () => log.push((move(), state())));
    expect(log).toEqual([
      '1 | 3,2',
      'remove in a: 1 | 3,2',
      'insert in b: 1 | 3,2',
      'store of a: 1 | 3,2',
      'store of b: 1 | 3,2',
    ]);
  });

  it('puts every collection back if its function throws, and nobody hears', () => {
    const { a, b, move, state, log, listen } = setUp();
    listen();
    const store = storeOf(b);
    const snapshot = store.getSnapshot();
    const work = failing(() => (move(), store.getSnapshot(), b.reverse(), a.clear()));
    expect(errorOf(() => batchAll([a, b], work))).toBe(FAILURE);
    expect([state(), log, store.getSnapshot() === snapshot]).toEqual(['1,2 | 3', [], true]);
  });

  it('refuses an async function before it runs, and undoes one that gives a promise', () => {
    const { a, b, move, state } = setUp();
    const refusal = errorOf(() => a.batch(async () => {}));
    expect(errorOf(() => batchAll([a, b], async () => expect.fail()))).toStrictEqual(refusal);
    expect(errorOf(() => batchAll([a, b], () => Promise.resolve(move())))).toStrictEqual(refusal);
    expect(errorOf(() => batchAll([a, b], 7))).toStrictEqual(errorOf(() => a.batch(7)));
    expect(state()).toBe('1,2 | 3');
  });

  it('lets a listener edit none of them, not even one that has not changed', () => {
    const { a, b, state } = setUp();
    const other = new Collection();
    const errors = [];
    a.subscribe(() => {
      const edits = [() => a.pop(), () => b.pop(), () => b.push(9), () => batchAll([b], () => {})];
      errors.push(...edits.map(errorOf));
      other.push(1);
    });
    batchAll([a, b], () => a.push(4));
    expect([errors, state(), other.length]).toEqual([Array(4).fill(LOCKED), '1,2,4 | 3', 1]);
  });

  it('invalidates the stores of all before it runs a subscriber of any', () => {
    const { a, b, move } = setUp();
    const log = [];
    for (const each of [a, b]) {
      storeOf(each).subscribe(
        () => log.push('run'),
        () => log.push('invalidate'),
      );
    }
    log.length = 0;
    batchAll([a, b], move);
    expect(log).toEqual(['invalidate', 'invalidate', 'run', 'run']);
  });

  it('lets a subscriber edit them, and serves that in a round of its own', () => {
    const { a, b, move } = setUp();
    const log = [];
    storeOf(a).subscribe((items) => {
      log.push(`a ${items}`);
      if (items.length === 1) batchAll([a, b], move);
    });
    storeOf(b).subscribe((items) => log.push(`b ${items}`));
    log.length = 0;
    batchAll([a, b], move);
    expect(log).toEqual(['a 1', 'b 3,2', 'a ', 'b 3,2,1']);
  });

  it('serves the stores together when it is a subscriber of one that calls it', () => {
    const { a, b, move } = setUp();
    const log = [];
    storeOf(a).subscribe((items) => items.length === 3 && batchAll([a, b], move));
    for (const [name, each] of Object.entries({ a, b })) {
      storeOf(each).subscribe(
        (items) => log.push(`${name} ${items}`),
        () => log.push(`${name}?`),
      );
    }
    log.length = 0;
    a.push(4);
    expect(log.slice(0, 2)).toEqual(['a?', 'a 1,2,4']);
    expect([log.slice(2, 4).sort(), log.slice(4).sort()]).toEqual([
      ['a?', 'b?'],
      ['a 1,2', 'b 3,4'],
    ]);
  });

  it('undoes nothing for a listener or a subscriber that throws, and rethrows the first error', () => {
    const { a, b, move, state, log, listen } = setUp();
    storeOf(a).subscribe((items) => items.length < 2 && expect.fail('subscriber'));
    const stop = b.subscribe(() => expect.fail('listener'));
    listen();
    expect(() => batchAll([a, b], move)).toThrow('listener');
    stop();
    expect(() => batchAll([a, b], move)).toThrow('subscriber');
    expect([state(), log.length]).toEqual([' | 3,2,1', 8]);
  });

  it('tells subscribeBatch once for each collection, and counts one that is named twice once', () => {
    const { a, b, move } = setUp();
    const heard = [];
    for (const each of [a, b]) each.subscribeBatch((changes) => heard.push(changes.length));
    errorOf(() => batchAll([a, b, a], failing(move)));
    batchAll([a, b, a, reactive(b)].values(), () => (move(), move()));
    expect(heard).toEqual([2, 2]);
  });

  it('lets a batch inside it undo only its own edits of its own collection', () => {
    const { a, b, move, state } = setUp();
    batchAll([a, b], () => {
      a.push(4);
      errorOf(() => a.batch(failing(() => (a.push(5), b.push(6)))));
      errorOf(() =>
        batchAll(
          [b],
          failing(() => (a.push(7), b.push(8))),
        ),
      );
      errorOf(() => batchAll([b, a], failing(move)));
    });
    expect(state()).toBe('1,2,4,7 | 3,6');
  });

  it('undoes the batches that ended well inside it', () => {
    const { a, b, move, state, log, listen } = setUp();
    listen();
    errorOf(() =>
      batchAll(
        [a, b],
        failing(() => (batchAll([a, b], move), b.batch(move))),
      ),
    );
    expect([state(), log]).toEqual(['1,2 | 3', []]);
  });

  it('refuses to start in a batch that covers some of its collections and not all', () => {
    const { a, b, state } = setUp();
    const other = new Collection();
    const start = () => batchAll([a, b], () => expect.fail('ran'));
    for (const around of [
      () => a.batch(start),
      () => b.batch(start),
      () => a.batch(() => b.batch(start)),
      () => batchAll([a, other], start),
      () => batchAll([a, b], () => a.batch(start)),
    ]) {
      expect(errorOf(around)).toStrictEqual(HALF);
    }
    expect(state()).toBe('1,2 | 3');
  });

  it('starts in a batch that covers all of its collections, or none', () => {
    const { a, b, move, state, log, listen } = setUp();
    const other = new Collection();
    listen();
    errorOf(() => other.batch(failing(() => batchAll([a, b], move))));
    expect([state(), log.length]).toEqual(['1 | 3,2', 4]);
    batchAll([other, b, a], () => batchAll([a, b], move));
    a.batch(() => batchAll([a], () => a.push(5)));
    expect(state()).toBe('5 | 3,2,1');
  });

  it('refuses a read-only proxy and a frozen collection, and leaves the others usable', () => {
    const { a, b, log, listen } = setUp();
    listen();
    for (const [bad, message] of [
      [readonly(b), 'Cannot run a batch through a read-only proxy: expected the collection'],
      [
        deepFreeze(KINDS[second]([1])),
        'Cannot batch a frozen collection: expected one that can be changed',
      ],
    ]) {
      expect(errorOf(() => batchAll([a, bad], () => a.clear()))).toStrictEqual(
        new TypeError(message),
      );
    }
    a.push(4);
    expect(log).toEqual(['insert in a: 1,2,4 | 3', 'store of a: 1,2,4 | 3']);
  });

  it('leaves neither holding the other, nor an item that has left', async () => {
    const a = KINDS[first]([]);
    storeOf(a).subscribe(() => {});
    const references = (() => {
      const [b, item] = [KINDS[second]([]), {}];
      const subscriber = () => b;
      storeOf(b).subscribe(subscriber);
      a.push(item);
      batchAll([a, b], () => b.push(a.pop()));
      batchAll([b, a], () => b.push(1));
      return [b, item, subscriber].map((each) => new WeakRef(each));
    })();
    expect([await countSurvivors(references), a.length]).toEqual([0, 0]);
  });
});

it('refuses anything that is no collection before its function runs', () => {
  const good = KINDS.KeyedCollection([1]);
  const work = vi.fn();
  for (const bad of [new List(), [], new Query(good), readonlyKeyedView(good), { batch() {} }]) {
    expect(errorOf(() => batchAll([good, bad], work))).toStrictEqual(
      new TypeError('Cannot batch [object]: expected a Collection or a KeyedCollection'),
    );
  }
  for (const bad of [[good, null], [undefined], good, 7, undefined]) {
    expect(() => batchAll(bad, work)).toThrow(/^Cannot .*: expected /);
  }
  expect([work.mock.calls, good.push(2)]).toEqual([[], 2]);
});

it('says so when a collection is of a release that cannot share a batch', () => {
  class Basket extends Collection {
    _savepoint = undefined;
  }
  expect(errorOf(() => batchAll([new Basket()], Number))).toStrictEqual(
    new TypeError(
      'Cannot batch a Basket of an older release: expected a Collection or a KeyedCollection',
    ),
  );
});

it('runs its function for no collections at all', () => {
  expect(batchAll([], () => 7)).toBe(7);
  expect(errorOf(() => batchAll([], failing(Number)))).toBe(FAILURE);
});

it('calls each rolledBack with its own changes once all are as they were, and lets it edit none', () => {
  const seen = [];
  class Audited extends Collection {
    rolledBack(changes) {
      const refused = [a, b].map((each) => errorOf(() => each.push(9)).message);
      seen.push([changes.map(({ type }) => type).join(), `${a} | ${b}`, ...refused].join(' '));
      throw new Error('late');
    }
  }
  const [a, b] = [new Audited([1]), new Audited([2])];
  expect(
    errorOf(() =>
      batchAll(
        [a, b],
        failing(() => b.push(a.pop())),
      ),
    ),
  ).toBe(FAILURE);
  const refusal = 'Cannot change a collection from its rollback: expected only reads';
  expect(seen.sort()).toEqual([
    `insert 1 | 2 ${refusal} ${refusal}`,
    `remove 1 | 2 ${refusal} ${refusal}`,
  ]);
});

it('holds the events of all until the hook that started it has ended', () => {
  const archive = new Collection();
  const log = [];
  class Archiving extends Collection {
    removeItems(indices) {
      batchAll([this, archive], () => {
        archive.pushAll(indices.map((index) => this.get(index)));
        super.removeItems(indices);
      });
      log.push('hook ends');
    }
  }
  const live = new Archiving([1, 2]);
  archive.subscribe(() => log.push(`archive ${live} | ${archive}`));
  select([live, archive], (...both) => both.join(' | ')).subscribe((text) => log.push(text));
  live.pop();
  expect(log).toEqual(['1,2 | ', 'hook ends', 'archive 1 | 2', '1 | 2']);
});

it('holds back a later call in that hook too, if it shares a collection with the first', () => {
  const [b, c] = [new Collection(), new Collection()];
  const log = [];
  class Passing extends Collection {
    clearItems() {
      batchAll([this, b], () => b.push(1));
      batchAll([b, c], () => c.push(b.pop()));
      log.push('hook ends');
    }
  }
  for (const each of [b, c]) each.subscribe(({ type }) => log.push(type));
  new Passing([0]).clear();
  expect(log).toEqual(['hook ends', 'insert', 'remove', 'insert']);
});

describe('a subscriber is never cut into', () => {
  /** Collections whose subscribers run `reactions[name + length]`, and then log that label. */
  function setUp(reactions) {
    const log = [];
    const all = [...'abc'].map((name) => {
      const collection = new Collection();
      storeOf(collection).subscribe(({ length }) => {
        reactions[name + length]?.();
        if (length > 0) log.push(name + length);
      });
      return collection;
    });
    return [log, ...all];
  }
  const pushToEach = (...all) => batchAll(all, () => all.forEach((each) => each.push(0)));

  it('by its edit of another collection of the batch', () => {
    const [log, a, b, c] = setUp({ a1: () => b.push(0) });
    pushToEach(a, b, c);
    expect(log).toEqual(['a1', 'b1', 'c1', 'b2']);
  });

  it('by its own batchAll, though that names another collection first', () => {
    const [log, a, b] = setUp({ a1: () => pushToEach(b, a) });
    a.push(0);
    expect(log).toEqual(['a1', 'a2', 'b1']);
  });

  it('by an edit that it makes after the subscriber of another has called batchAll', () => {
    const [log, a, b] = setUp({
      a1: () => (b.push(0), a.push(0)),
      b1: () => batchAll([a, b], () => b.push(0)),
    });
    storeOf(a).subscribe(({ length }) => length > 0 && log.push(`second a${length}`));
    a.push(0);
    expect(log).toEqual(['b1', 'b2', 'a1', 'second a1', 'a2', 'second a2']);
  });
});

it('asks a selector that throws only once, though another collection needs a second round', () => {
  const [a, b] = [new Collection(), new Collection()];
  const read = vi.fn(({ length }) => length > 0 && expect.fail('broken'));
  storeOf(a).subscribe(({ length }) => length === 1 && a.push(0));
  select(b, read).subscribe(() => {});
  read.mockClear();
  expect(() => batchAll([a, b], () => (a.push(0), b.push(0)))).toThrow('broken');
  expect([a.length, read.mock.calls.length]).toEqual([2, 1]);
});

describe('with a wrapper', () => {
  it('covers the collection that it wraps, whether or not that is named', () => {
    const inner = new Collection([1]);
    const [wrapper, other] = [new Collection({ over: inner }), new Collection()];
    const heard = [];
    inner.subscribe(() => heard.push(`${wrapper} | ${other}`));
    const work = () => (wrapper.push(2), other.push(3));
    for (const named of [[wrapper], [inner, wrapper], [wrapper, inner]]) {
      errorOf(() => batchAll([...named, other], failing(work)));
    }
    batchAll([inner, other, wrapper], work);
    expect(heard).toEqual(['1,2 | 3']);
  });

  it('refuses an edit of it in a batch of only what it wraps, as batch does', () => {
    const inner = new Collection([1]);
    const wrapper = new Collection({ over: inner });
    expect(errorOf(() => batchAll([inner], () => wrapper.pop()))).toStrictEqual(
      errorOf(() => inner.batch(() => wrapper.pop())),
    );
    expect(errorOf(() => inner.batch(() => batchAll([wrapper], Number)))).toStrictEqual(HALF);
  });

  it('calls the rolledBack of what it wraps before its own, as batch does', () => {
    const called = [];
    class Audited extends Collection {
      rolledBack() {
        called.push(this === inner ? 'inner' : 'wrapper');
      }
    }
    const inner = new Audited();
    const wrapper = new Audited({ over: inner });
    const work = failing(() => wrapper.push(1));
    errorOf(() => wrapper.batch(work));
    errorOf(() => batchAll([wrapper], work));
    expect(called).toEqual(['inner', 'wrapper', 'inner', 'wrapper']);
  });

  it('undoes the edits of two wrappers of one collection in the right order', () => {
    const inner = new Collection([1, 2]);
    const [left, right] = [new Collection({ over: inner }), new Collection({ over: inner })];
    const work = failing(() => (left.push(3), right.shift(), left.reverse(), right.pop()));
    expect(errorOf(() => batchAll([left, right], work))).toBe(FAILURE);
    expect(inner.toArray()).toEqual([1, 2]);
  });
});
