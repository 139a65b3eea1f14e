// A Collection over a list whose subclass has its own ideas.
import { ChunkedList, Collection, Int32List, List, storeOf } from '@coll/list';
import { describe, expect, it } from 'vitest';
import { expectItems, undone } from '../../../tooling/conformance/suite/assertions.js';

function listen(collection) {
  const heard = [];
  collection.subscribe((change) => heard.push(change));
  return heard;
}

describe.each([List, ChunkedList, Collection])('a Collection over a subclass of %o', (Base) => {
  class Loud extends Base {
    get(index) {
      return super.get(index).toUpperCase();
    }
  }

  it('shows every item as the list’s get does', () => {
    const collection = new Collection({ over: new Loud('ab') });
    const heard = listen(collection);
    collection.push('c');
    expect([collection.toArray(), collection.slice(1), collection.join('')]).toEqual([
      ['A', 'B', 'C'],
      ['B', 'C'],
      'ABC',
    ]);
    expect([storeOf(collection).getSnapshot(), heard[0].items]).toEqual([['A', 'B', 'C'], ['C']]);
    expect([collection.splice(0, 1), collection.pop()]).toEqual([['A'], 'C']);
  });

  it('puts back what was stored, not what was shown', () => {
    const over = new Loud('abcd');
    const collection = new Collection({ over });
    undone(collection, () => {
      collection.set(1, 'z');
      collection.removeWhere((letter) => 'AC'.includes(letter));
      collection.clear();
    });
    expect(over.toArray()).toEqual([...'abcd']);
  });

  it('copies by the list’s slice, unless its get is overridden too', () => {
    const blank = (Parent) =>
      class extends Parent {
        slice() {
          return [];
        }
      };
    const copies = [Base, Loud].map((Parent) =>
      new Collection({ over: new (blank(Parent))('ab') }).toArray(),
    );
    expect(copies).toEqual([[], ['A', 'B']]);
  });

  it('reports nothing as removed that the list has declined to remove', () => {
    class Hoard extends Base {
      removeRange() {}
      removeWhere() {}
      clear() {}
    }
    const collection = new Collection({ over: new Hoard([1, 2, 3]) });
    const heard = listen(collection);
    const results = [
      collection.pop(),
      collection.remove(1),
      collection.splice(0, 2),
      collection.removeWhere((n) => n !== 2),
      collection.clear(),
    ];
    expect([results, heard]).toEqual([[undefined, false, [], 0, undefined], []]);
  });

  it('refuses an edit from the list’s own code only if that would leave an event untrue', () => {
    let meddle;
    class Meddler extends Base {}
    for (const name of ['set', 'insertRange', 'removeRange', 'clear']) {
      Meddler.prototype[name] = function (...args) {
        const edit = meddle;
        meddle = undefined;
        edit?.();
        Base.prototype[name].apply(this, args);
      };
    }
    const collection = new Collection({ over: new Meddler([1]) });
    meddle = () => collection.set(0, 2);
    collection.push(3);
    const heard = listen(collection);
    for (const edit of [(c) => c.set(0, 7), (c) => c.push(7), (c) => c.pop(), (c) => c.clear()]) {
      meddle = () => collection.unshift(9);
      expect(() => edit(collection)).toThrow(
        new TypeError(
          'Cannot change a collection from the list that it wraps: expected only reads, or other positions',
        ),
      );
    }
    meddle = () => collection.set(0, 9);
    expect(() => collection.set(0, 7)).toThrow('Cannot change a collection');
    expect([collection.toArray(), heard]).toEqual([[2, 3], []]);

    meddle = () => collection.set(1, 9);
    collection.set(0, 7);
    meddle = () => collection.set(0, 8);
    collection.push(4);
    expect(heard).toEqual([
      { type: 'set', index: 1, item: 9, previous: 3 },
      { type: 'set', index: 0, item: 7, previous: 2 },
      { type: 'set', index: 0, item: 8, previous: 7 },
      { type: 'insert', index: 2, items: [4] },
    ]);
  });
});

it.each([List, Int32List])('undoes a set through a get and a set that convert, in a %o', (Base) => {
  class Cents extends Base {
    get(index) {
      return super.get(index) / 100;
    }
    set(index, amount) {
      super.set(index, amount * 100);
    }
  }
  const collection = new Collection({ over: new Cents([250]) });
  undone(collection, () => collection.set(0, 7));
  expect(collection.toArray()).toEqual([2.5]);
});

it('undoes a removal of which the list declined a part', () => {
  class KeepsFirst extends List {
    removeWhere(predicate) {
      return super.removeWhere((item, index) => predicate(item, index) && index > 0);
    }
  }
  const collection = new Collection({ over: new KeepsFirst([1, 2, 3, 4, 5]) });
  undone(collection, () => expect(collection.removeWhere((n) => n % 2)).toBe(2));
  expectItems(collection, [1, 2, 3, 4, 5]);
});

it('returns what a hook took straight from the list', () => {
  class Quiet extends Collection {
    removeItems([index]) {
      this.items.removeAt(index);
    }
  }
  const collection = new Quiet('abc');
  expect([collection.pop(), collection.remove('a'), collection.join()]).toEqual(['c', true, 'b']);
});

describe('a Collection over a typed list', () => {
  it('undoes exactly, though the list’s get alone converts', () => {
    class Shown extends Int32List {
      get(index) {
        return super.get(index) / 100;
      }
    }
    const collection = new Collection({ over: new Shown([250, 130, 70]) });
    undone(collection, () => {
      collection.set(1, 5);
      collection.removeWhere((amount) => amount > 0.5);
      collection.clear();
    });
    expect(collection.toArray()).toEqual([2.5, 1.3, 0.7]);
  });

  it.each(['get', 'set'])('reverses through the list’s own %s', (name) => {
    const indices = new Set();
    class Logged extends Int32List {
      [name](index, item) {
        indices.add(index);
        return super[name](index, item);
      }
    }
    const collection = new Collection({ over: new Logged([1, 2]) }).reverse();
    expect([[...indices].sort(), collection.toArray()]).toEqual([
      [0, 1],
      [2, 1],
    ]);
  });
});

it('removes scattered items through the some of the list that it wraps', () => {
  let calls = 0;
  class Counted extends List {
    some(predicate) {
      calls++;
      return super.some(predicate);
    }
  }
  const collection = new Collection({ over: new Counted([1, 2, 3]) });
  expect([collection.removeWhere((n) => n % 2), calls]).toEqual([2, 1]);
});

it('searches by the get of a subclass of Collection', () => {
  class Doubled extends Collection {
    get(index) {
      return super.get(index) * 2;
    }
  }
  expect(new Doubled([1, 2, 3]).binarySearch(6)).toBe(2);
});

describe('a list that edits its wrapper in the middle of a write', () => {
  /** A wrapper of a to e, whose list runs `meddle` once, after its own `method`. */
  function meddled(method, meddle) {
    const pending = [meddle];
    class Meddler extends List {
      [method](...args) {
        super[method](...args);
        pending.pop()?.(collection);
      }
    }
    const collection = new Collection({ over: new Meddler('abcde') });
    listen(collection);
    return collection;
  }

  function isRefused(method, edit, meddle) {
    let error;
    const collection = meddled(method, (wrapper) => {
      try {
        meddle(wrapper);
      } catch (thrown) {
        error = thrown;
      }
    });
    edit(collection);
    if (error) expect(error.message).toMatch('Cannot change a collection from the list');
    return error !== undefined;
  }

  const descending = (a, b) => b.localeCompare(a);

  it.each([
    ['swap', (c) => c.swap(3, 1), [1, 3]],
    ['move', (c) => c.move(3, 1), [1, 2, 3]],
    ['move', (c) => c.move(1, 2), [1, 2]],
    ['reverse', (c) => c.reverse({ start: 1, end: 3 }), [1, 2]],
    ['sort', (c) => c.sort(descending, { start: 1, end: 4 }), [1, 2, 3]],
  ])('may %s only what is not being set (%#)', (_, meddle, refused) => {
    const setting = (index) => (c) => c.set(index, c.get(index));
    expect([0, 1, 2, 3, 4].filter((i) => isRefused('set', setting(i), meddle))).toEqual(refused);
  });

  it('may not sort or reverse while the length changes, since that event spans every item', () => {
    const range = { start: 0, end: 2 };
    const meddlings = [
      (c) => c.reverse(range),
      (c) => c.sort(descending, range),
      (c) => c.swap(0, 1),
    ];
    const refusals = meddlings.map((meddle) =>
      isRefused('insertRange', (c) => c.push('f'), meddle),
    );
    expect(refusals).toEqual([true, true, false]);
  });

  it('may set an item between two that it swaps', () => {
    const collection = meddled('swap', (c) => c.set(1, 'x'));
    const heard = listen(collection);
    collection.swap(0, 2);
    expect([collection.join(''), heard.map(({ type }) => type)]).toEqual([
      'cxade',
      ['set', 'swap'],
    ]);
  });

  it('may edit any position of another wrapper', () => {
    const other = new Collection({ over: new ChunkedList([1, 2, 3]) });
    listen(other);
    meddled('set', () => other.clear()).set(0, 'x');
    expect(other.length).toBe(0);
  });
});
