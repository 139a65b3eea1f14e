import { PriorityMap } from '@coll/ring-queue';
import { effect, isReactive, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  CHANGED,
  countSurvivors,
  range,
  slotsOf,
} from '../../../tooling/conformance/suite/assertions.js';

const ownPriorities = (keys) => new PriorityMap(keys.map((key) => [key, key]));
const tied = (keys) => new PriorityMap(keys.map((key) => [key, 1]));
const shiftAll = (map) => range(map.size).map(() => map.shift());

describe('the order of leaving', () => {
  it('holds when a removal must move a key up', () => {
    const map = ownPriorities([1, 20, 2, 21, 22, 3, 4]);
    map.delete(21);
    map.set(22, 0);
    expect(shiftAll(map)).toEqual([22, 1, 2, 3, 4, 20]);
  });

  it('has equals as they got their priority, which the same one again does not change', () => {
    const map = tied(['a', 'b', 'c', 'd']);
    const loop = map.keys();
    map.set('a', 1);
    expect([...loop]).toEqual(['a', 'b', 'c', 'd']);
    map.set('b', 2).set('b', 1).set('c', 0).set('c', 1);
    expect(shiftAll(map)).toEqual(['a', 'd', 'b', 'c']);
  });

  it('is that of a Map sorted by value, whatever the edits', () => {
    const kind = fc.constantFrom('set', 'set', 'set', 'set', 'delete', 'shift', 'clone');
    const priority = fc.constantFrom(-Infinity, -1, 0, 0.5, 1, 2, Infinity);
    const agrees = (steps) => {
      let map = new PriorityMap();
      const model = new Map();
      const sorted = () => [...model].sort(([, a], [, b]) => (a < b ? -1 : +(a > b)));
      for (const [kind, key, priority] of steps) {
        const [least, leastPriority] = sorted()[0] ?? [];
        expect([map.first(), map.firstPriority()]).toEqual([least, leastPriority]);
        if (kind === 'clone') map = map.clone();
        if (kind === 'delete') expect(map.delete(key)).toBe(model.delete(key));
        if (kind === 'shift') expect(map.shift()).toBe((model.delete(least), least));
        if (kind === 'set') {
          map.set(key, priority);
          if (model.get(key) !== priority) model.delete(key);
          model.set(key, priority);
        }
      }
      expect([...map]).toEqual(sorted());
      expect(shiftAll(map)).toEqual(sorted().map(([key]) => key));
    };
    const steps = fc.array(fc.tuple(kind, fc.nat(40), priority), { maxLength: 150, size: 'max' });
    fc.assert(fc.property(steps, agrees), { seed: 22 });
  });

  it('fails a loop once a key has another priority, even if it stays in place', () => {
    const map = ownPriorities([1, 5]);
    const loop = map.values();
    map.set(5, 4);
    expect(() => loop.next()).toThrow(CHANGED);
  });
});

it('tells keys of every kind apart, as a Map does', () => {
  const keys = [NaN, undefined, 2 ** 40, '7', 7, 7n, 7.5, -7, null, {}, {}, [], Symbol(), () => {}];
  const map = new PriorityMap(keys.map((key, i) => [key, -i]));
  expect(keys.map((key) => map.get(key))).toEqual(keys.map((_, i) => -i));
  expect([map.has({}), map.has(0), map.has(8)]).toEqual([false, false, false]);
  keys.forEach((key, i) => map.set(key, i));
  for (const key of keys) {
    expect(map.shift()).toBe(key);
    expect(map.has(key)).toBe(false);
  }
  expect([map.size, map.first(), map.firstPriority(), map.shift()]).toEqual([0, ...Array(3)]);
});

it.each([
  [NaN, 'NaN'],
  ['1', '"1"'],
  [1n, '1n'],
  [undefined, 'undefined'],
])('refuses a priority of %s, with nothing changed', (priority, shown) => {
  const error = new TypeError(`Cannot use ${shown} as a priority: expected a number`);
  const map = tied(['old']);
  expect(() => map.set('old', priority)).toThrow(error);
  expect(() => map.set('new', priority)).toThrow(error);
  expect(() => new PriorityMap([['new', priority]])).toThrow(error);
  expect([...map]).toEqual([['old', 1]]);
});

describe('memory', () => {
  it('stays flat while ids come from a counter, ten alive at a time', () => {
    const map = new PriorityMap();
    let id = 0;
    const roomAfter = (count) => {
      for (const end = id + count; id < end; id++) {
        map.set(id, id % 7);
        map.delete(id - 10);
      }
      return slotsOf(map);
    };
    expect(roomAfter(1000)).toBe(roomAfter(200_000));
    expect([...map.keys()].sort()).toEqual(range(10, id - 10));
  });

  it.each([
    ['integers', (n) => n],
    ['objects', (n) => ({ n })],
  ])('returns after a burst of %s, and the keys that stay keep their order', (_, keyOf) => {
    const keys = range(40_000).map(keyOf);
    const map = tied(keys);
    const full = slotsOf(map);
    keys.forEach((key, n) => n % 2 === 1 && map.delete(key));
    expect(slotsOf(map)).toBeGreaterThan(full / 2);
    keys.forEach((key, n) => n % 400 !== 0 && map.delete(key));
    expect(slotsOf(map)).toBeLessThan(full / 10);
    map.set('late', 1).set(keys[400], 0);
    const others = keys.filter((_, n) => n % 400 === 0 && n !== 400);
    expect(shiftAll(map)).toEqual([keys[400], ...others, 'late']);
  });

  it('is kept while the map ebbs and flows by a few hundred', () => {
    const map = tied(range(500));
    const full = slotsOf(map);
    shiftAll(map);
    expect(slotsOf(map)).toBe(full);
  });

  it('holds no key that has been shifted', async () => {
    const map = tied(range(100));
    const ref = new WeakRef({});
    map.set(ref.deref(), 0).shift();
    expect([await countSurvivors([ref]), map.size]).toEqual([0, 100]);
  });
});

it('shows an effect its first key and priority as they change', () => {
  const [a, b] = [{ name: 'a' }, { name: 'b' }];
  const map = reactive(tied([a, b]));
  const seen = [];
  effect(() => seen.push(`${map.first()?.name} ${map.firstPriority()}`));
  map.set(reactive(b), 0);
  expect(isReactive(map.shift())).toBe(true);
  reactive(a).name = 'c';
  expect(seen).toEqual(['a 1', 'b 0', 'a 1', 'c 1']);
});

it('refuses a string as an entry, though it has two characters', () => {
  expect(() => new PriorityMap(['a1'])).toThrow('as an entry: expected [key, priority]');
});

it('does not end a loop by clearing nothing', () => {
  const map = new PriorityMap();
  const keys = map.keys();
  map.clear();
  expect([...keys]).toEqual([]);
});

it('takes null for no entries, as a Map does', () => {
  expect([...new PriorityMap(null).set('a', 1)]).toEqual([['a', 1]]);
});
