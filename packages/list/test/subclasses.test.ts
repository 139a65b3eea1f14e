// A subclass's override is used by the methods that are built on it, as it was in 1.0.0.
import { ChunkedList, Collection, Int32List, List, readonlyView } from '@coll/list';
import { describe, expect, it } from 'vitest';

it('shows a view the values that `at` has masked, and so a view of that view', () => {
  class Masked extends List {
    at(index) {
      return super.at(index)?.replace(/./g, '*');
    }
  }
  const view = readonlyView(new Masked(['pin', 'code']));
  expect([[...view], readonlyView(view).toArray()]).toEqual(Array(2).fill(['***', '****']));
});

describe('a typed list whose `get` scales', () => {
  class Cents extends Int32List {
    get(index) {
      return super.get(index) / 100;
    }
  }
  const make = () => new Cents([250, 350]);

  it('scales each item that a call names', () => {
    const results = [make().at(0), make().first(), make().last(), make().pop(), make().removeAt(0)];
    expect(results).toEqual([2.5, 2.5, 3.5, 3.5, 2.5]);
    expect([...make().entries()].flat()).toEqual([0, 2.5, 1, 3.5]);
    expect(make().binarySearch(3.5)).toBe(1);
    expect(readonlyView(make()).toArray()).toEqual([2.5, 3.5]);
  });

  it('gives its loops the elements as they are', () => {
    expect([[...make()], make().toArray()]).toEqual(Array(2).fill([250, 350]));
    expect([...make().valuesReversed()]).toEqual([350, 250]);
  });
});

it.each([List, ChunkedList, Collection])('searches a %o by its `get`, within a range', (Base) => {
  class Negated extends Base {
    get(index) {
      return -super.get(index);
    }
  }
  const list = new Negated([3, 2, 1]);
  expect([list.binarySearch(-1), list.binarySearch(-1, undefined, { end: 1 })]).toEqual([2, ~1]);
  expect(() => list.binarySearch(0, () => list.swap(0, 1))).toThrow('Cannot continue');
});

describe.each([List, Int32List])('the first items of a %o', (Base) => {
  it('make room by an overridden `capacity`', () => {
    const asked = [];
    class Logged extends Base {
      get capacity() {
        return (asked.push('get'), super.capacity);
      }
      set capacity(capacity) {
        super.capacity = capacity;
      }
    }
    const list = new (class extends Logged {})([1, 2, 3]);
    expect(asked).toContain('get');
    expect([list.toArray(), list.capacity]).toEqual([[1, 2, 3], 3]);
    expect(new Logged([1], { capacity: 9 }).capacity).toBe(9);
  });

  it('are taken whole by a subclass that leaves growth alone', () => {
    const list = new (class extends Base {})([1, 2, 3]);
    expect([list.toArray(), list.capacity]).toEqual([[1, 2, 3], 3]);
  });
});

it('lets a typed list’s `reserve` refuse its first items', () => {
  class Small extends Int32List {
    reserve(capacity) {
      if (capacity > 2) throw new RangeError('Too many');
      super.reserve(capacity);
    }
  }
  expect(() => new Small([1, 2, 3])).toThrow('Too many');
});

describe('an overridden search', () => {
  class Evens extends List {
    findIndex(test, thisArg) {
      if (typeof test !== 'function') return this.indexOf(test);
      return super.findIndex((n, i) => n % 2 === 0 && test.call(thisArg, n, i));
    }
  }

  it('decides what every loop that is built on it sees', () => {
    const list = new Evens([1, 2, 3, 4]);
    expect(list.map((n) => n * 10)).toEqual([undefined, 20, undefined, 40]);
    expect(list.filter((n) => n < 4)).toEqual([2]);
    expect([list.every((n) => n > 1), list.every((n) => n > 2)]).toEqual([true, false]);
    expect([list.some((n) => n === 3), list.some(1), list.some(9)]).toEqual([false, true, false]);
    expect([list.removeWhere((n) => n < 4), list.toArray()]).toEqual([1, [1, 3, 4]]);
  });

  it('also serves a loop inside a loop, and passes `this` on', () => {
    const [list, pairs] = [new Evens([1, 2, 4]), []];
    list.some(function (a) {
      list.forEach((b) => this.push(`${a}${b}`));
    }, pairs);
    expect(pairs).toEqual(['22', '24', '42', '44']);
  });

  it('serves the next loop after one has thrown', () => {
    const list = new Evens([1, 2]);
    expect(() => list.forEach(() => JSON.parse('no'))).toThrow(SyntaxError);
    expect(list.filter(() => true)).toEqual([2]);
  });
});

describe('an override that calls back', () => {
  it('scales once, when its `get` uses `at`', () => {
    class Cents extends Int32List {
      get(index) {
        return this.at(index) / 100;
      }
    }
    const list = new Cents([250]);
    expect([list.get(0), list.at(0), list.pop()]).toEqual([2.5, 250, 250]);
  });

  it('ends soon, when its `get` reads every item', () => {
    let calls = 0;
    class Wasteful extends Int32List {
      get(index) {
        return (calls++, [...this.entries()][index][1]);
      }
    }
    expect(new Wasteful(Array(30).keys()).last()).toBe(29);
    expect(calls).toBe(2);
  });

  it('is still used, when it asks about another item or another list', () => {
    class Running extends Int32List {
      get(index) {
        return super.get(index) + (index > 0 ? this.at(index - 1) : (this.before?.at(0) ?? 0));
      }
    }
    const list = Object.assign(new Running([1, 2, 3]), { before: new Running([10]) });
    expect(list.last()).toBe(16);
  });

  it('tests each item once, when its `some` uses `forEach`', () => {
    class Thorough extends List {
      some(test) {
        let found = false;
        this.forEach((n, i) => (found = Boolean(test(n * 10, i)) || found));
        return found;
      }
    }
    const [list, seen] = [new Thorough([1, 2]), []];
    list.forEach((n) => seen.push(n));
    expect([list.some((n) => seen.push(n)), seen]).toEqual([true, [1, 2, 10, 20]]);
  });

  it('tests each item once, when its `some` calls back afterwards', () => {
    class Logging extends List {
      some(test) {
        const found = super.some(test);
        this.log = this.map(String);
        return found;
      }
    }
    const [list, seen] = [new Logging([1, 2]), []];
    list.forEach((n) => seen.push(n));
    expect([seen, list.log]).toEqual([
      [1, 2],
      ['1', '2'],
    ]);
  });
});

it('asks an overridden `isEmpty` before it reduces with no initial value', () => {
  const saying = (isEmpty, items) =>
    Object.defineProperty(new List(items), 'isEmpty', { value: isEmpty });
  for (const list of [saying(true, [1]), saying(false, [])]) {
    expect(() => list.reduce(Math.max)).toThrow('Cannot reduce no items');
  }
});
