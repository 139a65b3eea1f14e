import { SortedMap } from '@coll/keyed';
import { computed, isReactive, reactive, readonly } from '@vue/reactivity';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import {
  CHANGED,
  countSurvivors,
  errorOf,
  range,
} from '../../../tooling/conformance/suite/assertions.js';

const mapOf = (keys, options) =>
  new SortedMap(
    keys.map((key) => [key, `at ${key}`]),
    options,
  );
const keysOf = (entries) => Array.from(entries, ([key]) => key);
const descending = { compare: (a, b) => b - a };
const caseless = { compare: (a, b) => a.toLowerCase().localeCompare(b.toLowerCase()) };
const die = fc.noBias(fc.nat(9999));

describe('searching', () => {
  const map = mapOf([5, 1, 9]);

  it('gives the entries at its ends, and none when it is empty', () => {
    expect([map.first(), map.last()]).toEqual([
      [1, 'at 1'],
      [9, 'at 9'],
    ]);
    expect(keysOf([mapOf(range(999)).first(), mapOf(range(999)).last()])).toEqual([0, 998]);
    const empty = new SortedMap();
    const reads = [empty.first(), empty.last(), empty.at(0), empty.floor(1), empty.ceiling(1)];
    expect(reads).toStrictEqual(Array(5).fill(undefined));
  });

  it('reads a position as Array’s at does', () => {
    for (const index of [0, 2, 3, -1, -3, -4, 1.7, -0.5, NaN, Infinity, '1', undefined]) {
      expect(map.at(index)).toEqual([...map].at(index));
    }
  });

  it('finds the neighbours and the bounds of a key, present or not', () => {
    const around = (key) => [map.floor(key)?.[0], map.ceiling(key)?.[0]];
    expect([0, 4, 5, 10].map(around)).toEqual([
      [undefined, 1],
      [1, 5],
      [5, 5],
      [9, undefined],
    ]);
    expect([map.floor(6), map.ceiling(6)]).toEqual([
      [5, 'at 5'],
      [9, 'at 9'],
    ]);
    expect([4, 5].flatMap((key) => [map.lowerBound(key), map.upperBound(key)])).toEqual([
      1, 1, 1, 2,
    ]);
  });

  it.each([
    [undefined, [1, 5, 9]],
    [{ gt: 1 }, [5, 9]],
    [{ gte: 1, lt: 9 }, [1, 5]],
    [{ gt: 1, lte: 9, reverse: true }, [9, 5]],
    [{ gt: undefined, lte: 5, reverse: false }, [1, 5]],
    [{ gte: 9, lte: 1 }, []],
    [{ gte: 9, lte: 1, reverse: true }, []],
  ])('gives the range %j', (bounds, keys) => {
    expect([...map.range(bounds)]).toEqual(keys.map((key) => [key, `at ${key}`]));
  });

  it('takes "less" to mean earlier under a comparator', () => {
    const bids = mapOf([5, 1, 9], descending);
    expect(keysOf([bids.first(), bids.floor(6), ...bids.range({ gt: 9 })])).toEqual([9, 9, 5, 1]);
    expect(keysOf(bids.clone().set(7, ''))).toEqual([9, 7, 5, 1]);
  });

  it.each([[{ gt: 1, gte: 1 }], [{ lt: 1, lte: 1 }], [{ from: 1 }], [{ gt: '1' }], [{ lt: NaN }]])(
    'refuses the range %j at once',
    (bounds) => expect(() => map.range(bounds)).toThrow(TypeError),
  );
});

describe('its keys', () => {
  it('are of one kind, for every member that takes one', () => {
    const map = mapOf([1, 2]);
    for (const method of ['set', 'get', 'has', 'delete', 'floor', 'ceiling', 'lowerBound']) {
      for (const key of ['1', 1n, NaN, undefined, {}, new Date(1)]) {
        for (const each of [map, map.clone()]) {
          expect(() => each[method](key)).toThrow(/expected a number like the other keys/);
        }
      }
    }
    expect(() => mapOf([1, '2'])).toThrow(TypeError);
    expect(keysOf(map)).toEqual([1, 2]);
  });

  it('sort as numbers, bigints or strings do', () => {
    expect(keysOf(mapOf([10, 9, -Infinity]))).toEqual([-Infinity, 9, 10]);
    expect(keysOf(mapOf([10n, 9n]))).toEqual([9n, 10n]);
    expect(keysOf(mapOf(['9', '10']))).toEqual(['10', '9']);
  });

  it('are the same key if they tie, and the first to come stays', () => {
    const map = mapOf(['b', 'A', 'a', 'B', 'c'], caseless).set('C', 'new');
    expect([...map]).toEqual(Object.entries({ A: 'at a', b: 'at B', c: 'new' }));
    expect([map.get('a'), map.delete('B'), map.size]).toEqual(['at a', true, 2]);
  });

  it.each([undefined, { compare: (a, b) => a.getTime() - b.getTime() }])(
    'may be dates, which match by time and cannot be changed from outside (%#)',
    (options) => {
      const dates = [new Date(20), new Date(10)];
      const map = new SortedMap([[dates[0], 'late']], options).set(dates[1], 'early');
      for (const date of [...dates, ...map.keys(), map.first()[0]]) date.setTime(99);
      expect([...map.keys()]).toStrictEqual([new Date(10), new Date(20)]);
      expect([map.get(new Date(10)), map.has(new Date(99))]).toEqual(['early', false]);
    },
  );

  it('may be anything under a comparator, and come back as themselves', () => {
    const keys = [undefined, -0, { rank: 2 }];
    const rank = (key) => key?.rank ?? key ?? -1;
    const map = mapOf(keys.toReversed(), { compare: (a, b) => rank(a) - rank(b) });
    const seen = [];
    for (const key of map.keys()) {
      seen.push(key);
      map.delete(key);
    }
    expect(seen.map((key) => keys.findIndex((each) => Object.is(each, key)))).toEqual([0, 1, 2]);
  });

  it('are let go when they leave', async () => {
    const map = new SortedMap([], { compare: (a, b) => a.n - b.n });
    const references = (() => {
      const keys = range(9000).map((n) => ({ n }));
      for (const key of keys) map.set(key, 0);
      return keys.filter(({ n }) => n % 3 > 0 && map.delete({ n })).map((key) => new WeakRef(key));
    })();
    expect([await countSurvivors(references), map.size]).toEqual([0, 3000]);
  });
});

it('refuses an option that is unknown or of the wrong type', () => {
  expect(() => new SortedMap([], { by: String })).toThrow('Cannot use option "by"');
  expect(() => new SortedMap([], { compare: 1 })).toThrow('expected a function');
});

describe('its comparator', () => {
  it('changes nothing by throwing', () => {
    const map = mapOf(range(300), { compare: (a, b) => (b === 7.5 ? JSON.parse('') : a - b) });
    for (const edit of ['set', 'delete']) expect(() => map[edit](7.5)).toThrow(SyntaxError);
    expect(keysOf(map)).toEqual(range(300));
  });

  it('fails the call by editing the map', () => {
    const map = mapOf([1, 2], { compare: (a, b) => (b === 7 && map.delete(1), a - b) });
    expect(errorOf(() => map.set(7, ''))).toStrictEqual(CHANGED);
    expect(keysOf(map)).toEqual([2]);
  });

  it('is not called by a loop that edits nothing, or by clone', () => {
    const compare = vi.fn((a, b) => a - b);
    const map = mapOf(range(300), { compare });
    compare.mockClear();
    expect(keysOf(map.clone())).toEqual(keysOf(map));
    expect(compare).not.toHaveBeenCalled();
  });
});

describe('a loop under edits', () => {
  it('visits a key that is set ahead of it, and none that is set behind it', () => {
    const [map, seen] = [mapOf([10, 20]), []];
    for (const key of map.keys()) {
      seen.push(key);
      if (key % 10 === 0) map.set(key - 1, '').set(key + 1, '');
    }
    expect(seen).toEqual([10, 11, 20, 21]);
  });

  it('starts from the entries that are there at its first step', () => {
    const map = new SortedMap();
    const [all, some] = [map.values(), map.range({ gt: 1 })];
    map.set(2, 'b').set(1, 'a');
    expect([[...all], keysOf(some)]).toEqual([['a', 'b'], [2]]);
  });

  it('goes on from its last key after clear, unless the new keys are of another kind', () => {
    const map = mapOf([new Date(5)]);
    const [same, other] = [map.values(), map.values()];
    for (const iterator of [same, other]) iterator.next();
    map.clear();
    map.set(new Date(4), 'behind').set(new Date(6), 'ahead');
    expect([...same]).toEqual(['ahead']);
    map.clear();
    map.set(6, 'a number');
    expect(() => other.next()).toThrow('Cannot sort by a date: expected a number');
  });

  it('keeps the bounds that it was given, though a date among them is changed', () => {
    const map = mapOf([1, 2, 3, 4].map((time) => new Date(time)));
    const [gte, lte] = [new Date(2), new Date(3)];
    const iterator = map.range({ gte, lte });
    gte.setTime(0);
    lte.setTime(9);
    map.set(new Date(5), '');
    expect(keysOf(iterator).map(Number)).toEqual([2, 3]);
  });

  it.each([false, true])('always gives the next key of its range (reverse: %s)', (reverse) => {
    fc.assert(
      fc.property(fc.array(fc.tuple(die, die), { minLength: 200, maxLength: 200 }), (steps) => {
        const model = new Map(range(600).map((i) => [i * 2, 0]));
        const map = new SortedMap(model);
        const iterator = map.range({ gt: 100, lt: 1100, reverse });
        let [low, high] = [100, 1100];
        for (const [a, b] of steps) {
          const near = (reverse ? high : low) + (a % 41) - 20;
          for (const key of range(b % 3 ? 0 : b % 30, near)) {
            for (const each of [map, model]) void (a % 2 ? each.set(key, b) : each.delete(key));
          }
          const ahead = [...model.keys()].filter((key) => key > low && key < high);
          const key = (reverse ? Math.max : Math.min)(...ahead);
          const { value, done } = iterator.next();
          expect(value).toEqual(ahead.length > 0 ? [key, model.get(key)] : undefined);
          if (done) break;
          if (reverse) high = key;
          else low = key;
        }
      }),
      { seed: 22, numRuns: 15 },
    );
  });

  it('goes backwards over many leaves', () => {
    expect(keysOf(mapOf(range(999)).range({ reverse: true }))).toEqual(range(999).reverse());
  });
});

describe('behind a reactive proxy', () => {
  it('is followed by every search', () => {
    const map = reactive(mapOf([5]));
    const searches = [
      () => map.first(),
      () => map.last(),
      () => map.at(-1),
      () => map.floor(7),
      () => map.ceiling(2),
      () => map.upperBound(7),
      () => [...map.range({ gt: 1 })],
      () => map.clone().size,
    ];
    const results = searches.map((search) => computed(search));
    for (const result of results) void result.value;
    map.set(3, '').set(6, '');
    expect(results.map((result) => result.value)).toEqual(searches.map((search) => search()));
  });

  it('tells of no edit that changes nothing', () => {
    const [map, empty] = [reactive(mapOf([5])), reactive(mapOf([]))];
    const read = vi.fn(() => map.size + empty.size);
    const size = computed(read);
    void size.value;
    map.set(5, 'at 5').delete(6);
    empty.clear();
    expect([size.value, read.mock.calls.length]).toEqual([1, 1]);
  });

  it('stores a key itself, and hands out its proxy', () => {
    const raw = new SortedMap([], { compare: (a, b) => a.n - b.n });
    const map = reactive(raw).set(reactive({ n: 1 }), 0);
    expect([raw, map, map.clone()].map((each) => isReactive(each.first()[0]))).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('answers an edit through readonly as one that changed nothing', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const view = readonly(mapOf([5]));
    expect([view.set(1, '') === view, view.delete(5)]).toEqual([true, false]);
    warn.mockRestore();
  });
});

it('refuses an undefined key that would tie with every other, and takes one that has a place', () => {
  const compare = (a, b) => b - a;
  const bids = new SortedMap(
    [
      [1, 'a'],
      [2, 'b'],
    ],
    { compare },
  );
  const refusal = 'Cannot sort by undefined: expected a key that compare can order';
  for (const name of ['get', 'has', 'set', 'delete', 'floor', 'lowerBound']) {
    expect(() => bids[name](undefined), name).toThrow(refusal);
  }
  expect(() => new SortedMap([[1], [undefined]], { compare })).toThrow(refusal);
  expect([...bids.values()]).toEqual(['b', 'a']);
  const placed = new SortedMap([[1], [undefined]], { compare: (a = 0, b = 0) => a - b });
  expect([...placed.keys()]).toEqual([undefined, 1]);
});

it('gives its comparator the key itself behind Vue’s reactive, in every search', () => {
  const keys = [{}, {}, {}];
  const compare = (a, b) => keys.indexOf(a) - keys.indexOf(b);
  const map = reactive(
    new SortedMap(
      keys.map((key, i) => [key, i]),
      { compare },
    ),
  );
  const proxies = [...map.keys()];
  expect(proxies.map((key) => [map.get(key), map.has(key), map.lowerBound(key)])).toEqual(
    range(3).map((i) => [i, true, i]),
  );
  map.delete(proxies[2]);
  expect([...map.values()]).toEqual([0, 1]);
});

it('takes null for no entries, as a Map does, and undefined for no compare', () => {
  const map = new SortedMap(null, { compare: undefined });
  expect([...map.set(2, 'b').set(1, 'a').keys()]).toEqual([1, 2]);
  for (const entries of [0, false]) expect(() => new SortedMap(entries)).toThrow(TypeError);
});

describe('under a - b', () => {
  const compare = (a, b) => a - b;
  const mapOf = (keys) =>
    new SortedMap(
      keys.map((key) => [key, key]),
      { compare },
    );

  it.each([[[1, 2, 3]], [[1]], [[1, Infinity]], [[-Infinity, 1]], [range(500)]])(
    'refuses a key that gives NaN against the others, with nothing changed: %#',
    (keys) => {
      const map = mapOf(keys);
      for (const key of ['n/a', {}]) {
        for (const name of ['get', 'has', 'set', 'delete', 'floor', 'ceiling']) {
          expect(() => map[name](key, 0), name).toThrow('expected a key that compare can order');
        }
        for (const all of [
          [...keys, key],
          [key, ...keys],
        ]) {
          expect(() => mapOf(all)).toThrow(TypeError);
        }
      }
      expect([...map]).toEqual(keys.map((key) => [key, key]));
    },
  );

  it.each([[[]], [[1, 2, 3]]])('finds Infinity among its equals, beside %j', (keys) => {
    const map = mapOf([Infinity, -Infinity, ...keys, Infinity]).set(Infinity, 'top');
    expect([map.get(Infinity), map.delete(-Infinity)]).toEqual(['top', true]);
    expect([...map.keys()]).toEqual([...keys, Infinity]);
  });
});
