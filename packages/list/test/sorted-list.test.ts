import { runInNewContext } from 'node:vm';
import { readonlyView, SortedList } from '@coll/list';
import { computed, isReactive, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  CHANGED,
  countSurvivors,
  deepFreeze,
  errorOf,
  expectItems,
  expectRefusal,
  range,
} from '../../../tooling/conformance/suite/assertions.js';

const by = ({ score }) => score;
const scored = (...scores) => scores.map((score, id) => ({ id, score }));
const descending = (a, b) => b - a;
const SEARCHES = ['lowerBound', 'upperBound', 'floor', 'ceiling', 'has', 'delete'];

describe('searching', () => {
  it('finds bounds and neighbours among 5, 1, 5 and 9', () => {
    const list = new SortedList();
    expect([5, 1, 5, 9].map((n) => list.add(n))).toEqual([0, 0, 2, 3]);
    expect([list.lowerBound(5), list.upperBound(5)]).toEqual([1, 3]);
    expect([list.floor(4), list.floor(0)]).toEqual([1, undefined]);
    expect([list.ceiling(6), list.ceiling(10)]).toEqual([9, undefined]);
    expect([...list.range({ gt: 1, lte: 9, reverse: true })]).toEqual([9, 5, 5]);
    expectRefusal(list, () => list.add('7'), TypeError);
    expectRefusal(list, () => list.add(NaN), TypeError);
  });

  it.each([
    [undefined, [1, 5, 5, 9]],
    [{ gt: undefined, gte: 5, lt: undefined }, [5, 5, 9]],
    [{ lt: 5 }, [1]],
    [{ lte: 5, reverse: false }, [1, 5, 5]],
    [{ gte: 0, reverse: true }, [9, 5, 5, 1]],
    [{ gt: 5, lt: 5 }, []],
    [{ gte: 9, lte: 1, reverse: true }, []],
  ])('gives the range %o', (bounds, expected) => {
    expect([...new SortedList([5, 1, 5, 9]).range(bounds)]).toEqual(expected);
  });

  it('finds an item among its equals, from either side and from a position', () => {
    const array = [1, 5, 5, 5, 9];
    const list = new SortedList(array);
    for (const method of ['indexOf', 'lastIndexOf']) {
      for (const [item, from] of [0, 1, 5, 9].flatMap((n) => range(6).map((i) => [n, i]))) {
        expect(list[method](item, from)).toBe(array[method](item, from));
      }
    }
  });

  it('takes "less" to mean earlier in the sort', () => {
    const list = new SortedList([5, 1, 9], { compare: descending });
    expect([[...list.range({ lt: 5 })], list.floor(4), list.ceiling(4)]).toEqual([[9], 5, 1]);
  });

  it('refuses bounds that clash, are misspelt or are of the wrong kind, at the call', () => {
    const list = new SortedList([1]);
    expect(() => list.range({ gt: 0, gte: 0 })).toThrow(
      new TypeError('Cannot use both "gt" and "gte": expected one of them at most'),
    );
    for (const bounds of [{ lt: 0, lte: 0 }, { from: 0 }, { reverse: 1 }, { gt: null }, 5]) {
      expectRefusal(list, () => list.range(bounds), TypeError);
    }
  });

  it('has ranges that fail fast, and stay finished', () => {
    const list = new SortedList([1, 2, 3]);
    const [live, last, finished] = [list.range(), list.range({ lt: 2 }), list.range({ lt: 2 })];
    expect([live.next().value, last.next().value, ...finished]).toEqual([1, 1, 1]);
    list.add(4);
    expect([errorOf(() => live.next()), errorOf(() => last.next())]).toEqual([CHANGED, CHANGED]);
    expect(finished.next()).toStrictEqual({ value: undefined, done: true });
  });
});

describe('sort keys', () => {
  const KINDS = { number: [2, 10], bigint: [2n, 10n], string: ['10', '2'] };
  KINDS.date = [new Date(2), new Date(10)];

  it.each(Object.keys(KINDS))('may all be of type %s, and then of no other', (kind) => {
    const [low, high] = KINDS[kind];
    const list = new SortedList([high, low]);
    expectItems(list, [low, high]);
    for (const [other] of Object.values(KINDS).filter((keys) => keys !== KINDS[kind])) {
      for (const method of ['add', ...SEARCHES]) {
        expectRefusal(list, () => list[method](other), TypeError);
      }
      expectRefusal(list, () => list.addAll([other]), TypeError);
      expect(() => new SortedList([low, other])).toThrow(`expected a ${kind} like the other keys`);
      const emptied = list.clone();
      expect(() => emptied.add(other)).toThrow(TypeError);
      emptied.removeRange(0, 2);
      expect([emptied.has(other), emptied.add(other), emptied.has(other)]).toEqual([
        false,
        0,
        true,
      ]);
    }
  });

  it.each([
    [NaN, 'NaN'],
    [new Date(NaN), 'an invalid date'],
    [undefined, 'undefined'],
    [null, 'null'],
    [true, 'true'],
    [{}, '[object]'],
  ])('cannot be %o without a comparator', (key, shown) => {
    const error = new TypeError(
      `Cannot sort by ${shown}: expected a number, bigint, string or date, or the compare option`,
    );
    const list = new SortedList();
    for (const method of ['add', ...SEARCHES]) expectRefusal(list, () => list[method](key), error);
  });

  it.each([undefined, (a, b) => a.getTime() - b.getTime()])(
    'keep the time that a date had when it entered (%#)',
    (compare) => {
      const [early, late] = [new Date(1), runInNewContext('new Date(2)')];
      const list = new SortedList([late], { compare });
      list.add(early);
      early.setTime(9);
      late.setTime(0);
      expect(list.floor(new Date(1))).toBe(early);
      expect([list.has(new Date(2)), list.has(new Date(9))]).toEqual([true, false]);
      expect(list.remove(early)).toBe(true);
    },
  );

  it('are stored, so an item that is changed in place is still found and removed', () => {
    const items = scored(1, 2, 3);
    const list = new SortedList(items, { by });
    items[0].score = 3;
    items[1].score = 'two';
    expect([list.has(1), list.clone().has(2)]).toEqual([true, true]);
    expect(items.map((item) => list.indexOf(item))).toEqual([0, 1, 2]);
    expect([list.remove(items[0]), list.remove(items[1])]).toEqual([true, true]);
    expectItems(list, [items[2]]);
  });

  it('make an item of the wrong kind just absent', () => {
    for (const list of [new SortedList([1]), new SortedList(scored(1), { by })]) {
      for (const stranger of ['1', NaN, null, undefined, { score: 1 }]) {
        const answers = ['indexOf', 'includes', 'remove'].map((method) => list[method](stranger));
        expect(answers).toEqual([-1, false, false]);
      }
    }
  });
});

describe('the user’s code', () => {
  const items = scored(...range(150));
  const calls = {
    add: (list) => list.add({ score: 70 }),
    addAll: (list) => list.addAll(scored(70, 3)),
    delete: (list) => list.delete(70),
    range: (list) => list.range({ gt: 3, lt: 70 }),
    remove: (list) => list.remove(items[70]),
  };

  /** Runs `check` once for each call of `by` or `compare`, with `action` done at that call. */
  function atEveryCall(call, action, check) {
    let left = -1;
    const hook = () => left-- === 0 && action(list);
    const base = new SortedList(items, {
      by: (item) => (hook(), item.score),
      compare: (a, b) => (hook(), a - b),
    });
    let list = base.clone();
    left = -1;
    call(list);
    const count = -1 - left;
    expect(count).toBeGreaterThan(0);
    for (const target of range(count)) {
      [list, left] = [base.clone(), target];
      check(list);
    }
  }

  it.each(['add', 'addAll', 'delete', 'range'])('changes nothing by throwing in %s', (name) => {
    const failure = new Error('injected');
    const fail = () => {
      throw failure;
    };
    atEveryCall(calls[name], fail, (list) => expectRefusal(list, () => calls[name](list), failure));
  });

  it.each(Object.keys(calls))('stops %s by changing the list, and that change stays', (name) => {
    atEveryCall(
      calls[name],
      (list) => list.removeRange(1, 149),
      (list) => {
        expect(errorOf(() => calls[name](list))).toStrictEqual(CHANGED);
        expectItems(list, [items[0]]);
      },
    );
  });

  it('stops addAll by changing the list from its input', () => {
    for (const more of [[], [5]]) {
      const list = new SortedList([1, 2]);
      function* input() {
        list.pop();
        yield* more;
      }
      expect(errorOf(() => list.addAll(input()))).toStrictEqual(CHANGED);
      expectItems(list, [1]);
    }
  });
});

it('refuses bad options and input', () => {
  for (const options of [{ by: 'score' }, { compare: null }, { key: by }, descending]) {
    expect(() => new SortedList([], options)).toThrow(TypeError);
  }
  const list = new SortedList([1]);
  expectRefusal(list, () => list.addAll(5), TypeError);
  expectRefusal(list, () => list.addAll(new Array(2 ** 26)), RangeError);
});

it('is not given away by the iterators of a view', () => {
  const list = new SortedList([2, 1]);
  const view = readonlyView(list);
  const iterators = [view.values(), view.valuesReversed(), view.entries()];
  expect(iterators.map((iterator) => iterator.next().value)).toEqual([1, 2, [0, 1]]);
  expect(iterators.flatMap(Object.values)).not.toContain(list);
});

it('takes itself as input', () => {
  const list = new SortedList([2, 1]);
  list.addAll(list);
  expectItems(list, [1, 1, 2, 2]);
});

it('wakes Vue after each edit, and stores no wrapper', () => {
  const raw = new SortedList([], { compare: (a, b) => a.score - b.score });
  const list = reactive(raw);
  const items = reactive(scored(3, 1, 2, 4, 5, 6));
  const scores = computed(() => list.map(by).join(''));
  const seen = [
    () => list.add(items[0]),
    () => list.addAll(items.slice(1)),
    () => expect([...raw, ...list.clone()].some(isReactive)).toBe(false),
    () => list.delete({ score: 2 }),
    () => (list.first().score = 0),
    () => list.remove(items[1]),
    () => list.removeRange(0, 1),
    () => list.removeWhere(({ score }) => score === 5),
    () => list.clear(),
  ].map((edit) => (void scores.value, edit(), scores.value));
  expect(seen).toEqual(['3', '123456', '123456', '13456', '03456', '3456', '456', '46', '']);
});

it('refuses every edit when frozen, with nothing changed', () => {
  const list = Object.freeze(new SortedList(range(200)));
  const empty = Object.freeze(new SortedList());
  for (const [method, ...args] of [
    ['add', 7],
    ['addAll', [7, 8]],
    ['delete', 7],
    ['pop'],
    ['removeRange', 0, 99],
    ['removeWhere', (n) => n > 7],
    ['clear'],
  ]) {
    expect(() => list[method](...args), method).toThrow(TypeError);
    expectItems(list, range(200));
  }
  expect(() => empty.addAll([1])).toThrow(TypeError);
  expectItems(empty, []);
});

it('lets go of an item that was its own sort key', async () => {
  const list = new SortedList([], { compare: (a, b) => a.score - b.score });
  const references = (() => {
    const items = scored(...range(9000));
    list.addAll(items);
    const going = items.filter((_, i) => i % 3 > 0);
    for (const item of going) list.delete(item);
    return going.map((item) => new WeakRef(item));
  })();
  expect([await countSurvivors(references), list.length]).toEqual([0, 3000]);
});

it.each([undefined, descending])('agrees with a stably sorted array (%#)', (compare) => {
  const order = compare ?? ((a, b) => a - b);
  const die = fc.noBias(fc.nat(9999));
  fc.assert(
    fc.property(fc.array(fc.tuple(die, die, die), { minLength: 80, maxLength: 80 }), (steps) => {
      const list = new SortedList([], { by, compare });
      const model = [];
      for (const [edit, a, b] of steps) {
        const key = a % 50;
        const [item, first] = [{ score: key }, model.findIndex(({ score }) => score === key)];
        if (edit % 5 === 0) {
          const items = scored(...range(b % 200).map((i) => (a + i * b) % 50));
          list.addAll(items);
          model.push(...items);
        } else if (edit % 5 === 1) {
          const before = model.filter(({ score }) => order(score, key) <= 0).length;
          expect(list.add(item)).toBe(before);
          model.push(item);
        } else if (edit % 5 === 2) {
          expect([list.has(key), list.delete(key)]).toEqual([first >= 0, first >= 0]);
          if (first >= 0) model.splice(first, 1);
        } else if (edit % 5 === 3 && model.length > 0) {
          expect(list.remove(model.splice(b % model.length, 1)[0])).toBe(true);
        } else {
          const index = a % (model.length + 1);
          list.removeRange(index, model.splice(index, b % 100).length);
        }
        model.sort((x, y) => order(x.score, y.score));
        expectItems(list, model);
        const within = model.filter(({ score }) => order(score, key) > 0 && order(score, 25) <= 0);
        expect([...list.range({ gt: key, lte: 25 })]).toEqual(within);
        expect(list.floor(key)).toBe(model.findLast(({ score }) => order(score, key) <= 0));
        expect(list.ceiling(key)).toBe(model.find(({ score }) => order(score, key) >= 0));
      }
    }),
    { seed: 14, numRuns: 8, endOnFailure: true },
  );
});

it('finds a primitive item whose key has changed outside it', () => {
  const scores = { a: 1, b: 2, c: 3 };
  const byScore = new SortedList('abc', { by: (name) => scores[name] });
  const compared = new SortedList('abc', { compare: (x, y) => scores[x] - scores[y] });
  scores.a = 9;
  scores.c = 0;
  for (const list of [byScore, compared]) {
    expect([...'abc'].map((name) => list.indexOf(name))).toEqual([0, 1, 2]);
  }
});

it('lets an iterator go on after calls that have nothing to do', () => {
  const list = new SortedList();
  const iterator = list.values();
  list.clear();
  list.addAll([]);
  list.removeRange(0, 0);
  expect([...iterator]).toEqual([]);
});

it('reads by index in any order between edits, and when deeply frozen', () => {
  const model = range(1000);
  const list = new SortedList(model);
  for (const n of range(300)) {
    const index = (n * 37) % 600;
    expect([list.get(index), list.at(index + 1)]).toEqual(model.slice(index, index + 2));
    expect(list.removeAt(n % 2 ? 0 : index)).toBe(model.splice(n % 2 ? 0 : index, 1)[0]);
    expect(list.get(index)).toBe(model[index]);
  }
  deepFreeze(list);
  expect(model.map((_, index) => list.get(index))).toEqual(model);
});

it('stops a loop at the very callback that changes it', () => {
  const list = new SortedList([1, 2, 3]);
  const seen = [];
  const visit = (n) => (seen.push(n), list.add(list.pop()));
  expect(errorOf(() => list.forEach(visit))).toStrictEqual(CHANGED);
  expect(seen).toEqual([1]);
});

it('fails an iterator after a removeWhere and an add, in either order', () => {
  const remove = (list) => list.removeWhere((n) => n === 1);
  for (const edits of [
    [remove, (list) => list.add(4)],
    [(list) => list.add(4), remove],
  ]) {
    const list = new SortedList([1, 2, 3]);
    const iterator = list.values();
    for (const edit of edits) edit(list);
    expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
  }
});
