import { KeyIndex } from '@coll/core/kit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countSurvivors, range } from '../../../tooling/conformance/suite/assertions.js';
import { KeyMap } from '../src/keys/key-map.js';
import { deepFreeze } from './deep-freeze.js';

const KINDS = [
  ['strings', (n) => `key ${n}`],
  ['fractions', (n) => n + 0.5],
  ['objects', (n) => ({ n })],
  ['functions', (n) => () => n],
];

function filled(keys, map = new KeyMap()) {
  keys.forEach((key, i) => map.add(key, i));
  return map;
}

/** Each of the keys in turn leaves and returns. */
function takeTurns(map, keys, turns) {
  for (let turn = 0; turn < turns; turn++) {
    const key = keys[turn % keys.length];
    const value = map.get(key);
    map.delete(key);
    map.add(key, value);
  }
}

/** Runs `work` while `before` hears each call of a built-in method, with its `this` first. */
function watching(Class, name, before, work) {
  const method = Class.prototype[name];
  Class.prototype[name] = function (...args) {
    before(this, ...args);
    return method.apply(this, args);
  };
  try {
    work();
  } finally {
    Class.prototype[name] = method;
  }
}

/** The most times that one key is deleted from a Map, each of which lengthens its chain. */
function longestChain(work) {
  const counts = new Map();
  watching(Map, 'delete', (_, key) => counts.set(key, (counts.get(key) ?? 0) + 1), work);
  return Math.max(0, ...counts.values());
}

describe.each(KINDS)('among many %s', (_, keyOf) => {
  it.each([1, 2, 7, 32, 64])('%i that take turns to leave soon add nothing to a chain', (count) => {
    const keys = range(2000).map(keyOf);
    const index = filled(keys, new KeyIndex({ slots: [] }));
    const work = () => takeTurns(index, keys.slice(0, count), count * 200);
    work();
    expect(longestChain(work)).toBe(0);
    expect(keys.map((key) => index.get(key))).toEqual(range(2000));
  });

  it('one that keeps returning builds no long chain while others pass through', () => {
    const keys = range(7000).map(keyOf);
    const map = filled(keys.slice(0, 5000));
    const work = () => {
      for (let n = 5000; n < 7000; n++) {
        takeTurns(map, [keys[0]], 1);
        map.delete(keys[n - 4999]);
        map.add(keys[n], n);
      }
    };
    expect(longestChain(work)).toBeLessThan(100);
  });

  it('memory stays flat while new keys come, leave, return and leave', () => {
    const keys = range(1000).map(keyOf);
    const map = filled(keys);
    let [most, sweeps] = [0, 0];
    const work = () => {
      for (let n = 1000; n < 11_000; n++) {
        const key = keyOf(n);
        map.add(key, n);
        takeTurns(map, [key], 1);
        map.delete(key);
      }
    };
    const measure = (entries) => (most = Math.max(most, entries.size));
    const count = () => sweeps++;
    watching(Map, 'set', measure, () => watching(Map, 'forEach', count, work));
    expect(most).toBeLessThanOrEqual(1251);
    expect(sweeps).toBeLessThanOrEqual(10_000 / 250);
    expect([map.size, ...map.values()]).toEqual([1000, ...range(1000)]);
  });

  it('keys that never return are nearly all deleted outright', () => {
    const keys = range(4000).map(keyOf);
    const map = filled(keys);
    let vacated = 0;
    const work = () => keys.slice(0, 3200).forEach((key) => map.delete(key));
    watching(Map, 'set', () => vacated++, work);
    expect(vacated).toBe(100);
  });

  it('keys that cannot return soon are all deleted outright, though another keeps returning', () => {
    const keys = range(1000).map(keyOf);
    const map = filled(keys);
    takeTurns(map, [keys[0]], 100);
    let vacated = 0;
    const work = () => keys.slice(500).forEach((key) => map.delete(key, false));
    watching(Map, 'set', () => vacated++, work);
    expect([vacated, map.size, map.get(keys[500])]).toEqual([0, 500, undefined]);
  });
});

it('holds what a Map does, whatever comes and goes', () => {
  const odd = [NaN, undefined, null, -0, 7n, Symbol()];
  const keys = [...odd, ...range(400).map((n) => KINDS[n % 4][1](n))];
  const agrees = (picks) => {
    const map = filled(keys);
    const model = new Map(keys.map((key, i) => [key, i]));
    picks.forEach((pick, step) => {
      const key = keys[pick];
      if (model.delete(key)) return map.delete(key);
      model.set(key, step);
      map.add(key, step);
    });
    expect(keys.map((key) => map.get(key))).toEqual(keys.map((key) => model.get(key)));
    expect([map.size, ...[...map.values()].sort()]).toEqual([
      model.size,
      ...[...model.values()].sort(),
    ]);
  };
  const pick = fc.oneof(fc.nat(12), fc.nat(12), fc.nat(keys.length - 1));
  fc.assert(fc.property(fc.array(pick, { maxLength: 2000, size: 'max' }), agrees), {
    seed: 29,
    numRuns: 40,
  });
});

it.each(KINDS.slice(2))('lets go of %s that have left, however often', async (_, keyOf) => {
  const index = filled(range(1000).map(keyOf), new KeyIndex({ slots: [] }));
  const refs = range(5).map((n) => {
    const key = keyOf(n);
    index.add(key, n);
    takeTurns(index, [key], 200);
    index.delete(key);
    return new WeakRef(key);
  });
  expect([await countSurvivors(refs), index.get({})]).toEqual([0, -1]);
});

it.each(KINDS.slice(2))('lets go of %s that kept returning among strings', async (_, keyOf) => {
  const map = filled(range(1000).map(String));
  const ref = new WeakRef(keyOf(0));
  map.add(ref.deref(), 0);
  takeTurns(map, [ref.deref()], 200);
  map.delete(ref.deref());
  expect([await countSurvivors([ref]), map.size]).toEqual([0, 1000]);
});

it('puts few objects in a WeakMap when all of them take turns', () => {
  const keys = range(3200).map((n) => ({ n }));
  const map = filled(keys);
  let held = 0;
  const work = () => takeTurns(map, keys, 32_000);
  const release = () => held--;
  const hold = () => held++;
  watching(WeakMap, 'set', hold, () => watching(WeakMap, 'delete', release, work));
  expect(held).toBe(100);
});

it('keeps the order of a Map while it has few keys', () => {
  const keys = range(257).map(String);
  const map = filled(keys);
  takeTurns(map, keys, 257 * 2 + 100);
  expect([...map.values()]).toEqual([...range(157, 100), ...range(100)]);
});

it('gives up its vacant entries when the Map can take no more', () => {
  const keys = range(1000).map(String);
  const map = filled(keys);
  takeTurns(map, ['0'], 100);
  map.delete('0');
  const refuse = (entries) => {
    if (entries.size >= 1000) throw new RangeError('Map maximum size exceeded');
  };
  watching(Map, 'set', refuse, () => map.add('new', -1));
  expect([map.size, map.get('new'), map.get('0')]).toEqual([1000, -1, undefined]);
});

it('has a clone that goes its own way', () => {
  const map = filled(range(1000).map(String));
  takeTurns(map, ['0'], 100);
  map.delete('0');
  const copy = map.clone();
  copy.add('0', 5);
  map.delete('1');
  expect([map.size, map.get('0'), map.get('1')]).toEqual([998, undefined, undefined]);
  expect([copy.size, copy.get('0'), copy.get('1')]).toEqual([1000, 5, 1]);
});

it('can be read once frozen, and refuses an edit with nothing changed', () => {
  const map = deepFreeze(filled(['a']));
  expect(() => map.add('b', 1)).toThrow(TypeError);
  expect(() => map.delete('a')).toThrow(TypeError);
  expect([map.get('a'), map.get('b')]).toEqual([0, undefined]);
});

it.each(['a', NaN, undefined, null])('finds %s while it is the only id, and afterwards', (id) => {
  const index = new KeyIndex({ slots: [] });
  const found = (from = index) => [from.get(id), from.get('b')];
  expect(found()).toEqual([-1, -1]);
  index.add(id, 3);
  expect(found()).toEqual([3, -1]);
  index.delete(id);
  expect(found()).toEqual([-1, -1]);
  index.add(id, 0);
  const copy = index.clone({ slots: [] });
  index.add('b', 1);
  expect(found()).toEqual([0, 1]);
  index.delete(id);
  expect([found(), found(copy)]).toEqual([
    [-1, 1],
    [0, -1],
  ]);
});
