import { describe, expect, it } from 'vitest';
import { errorOf, range } from '../assertions.js';
import { expectEntries, numbered } from './model.js';

const ODD_KEYS = [NaN, undefined, null, 2 ** 40, -1, 0.5, '7', 7, 7n, '', false, {}, {}, Symbol()];
const ODD_VALUES = [undefined, null, NaN, 0, -0, '', false, {}, () => {}];

/** A Map's words mean what they mean there. */
export function members(subject) {
  const { make } = subject;
  const expectHeld = (map, entries) => expectEntries(subject, map, entries);

  it('starts empty', () => {
    const map = make([]);
    expectHeld(map, []);
    expect([map.get(1), map.has(1), map.delete(1)]).toStrictEqual([undefined, false, false]);
  });

  it('returns itself from set, and holds one value for a key', () => {
    const map = make([]);
    expect(map.set('b', 1).set('a', 2).set('b', 3)).toBe(map);
    expectHeld(map, Object.entries({ a: 2, b: 3 }));
  });

  it('tells whether delete found its key', () => {
    const map = make(numbered(2));
    expect([map.delete(1), map.delete(1), map.delete(5)]).toStrictEqual([true, false, false]);
    expectHeld(map, [[0, 0]]);
  });

  it('can be filled again after clear, with keys of another kind', () => {
    const map = make(numbered(1300));
    expect(map.clear()).toBeUndefined();
    expectHeld(map, []);
    expectHeld(map.set('a', 1), [['a', 1]]);
  });

  it('takes -0 for the key 0', () => {
    const map = make([[-0, 1]]);
    expectHeld(map, [[0, 1]]);
    expect([map.set(0, 2).get(-0), map.delete(-0), map.size]).toEqual([2, true, 0]);
  });

  it('takes the names of Object’s own members as keys', () => {
    const entries = ['__proto__', 'constructor', 'size'].map((key, i) => [key, i]);
    expect(make([]).has('constructor')).toBe(false);
    expectHeld(make(entries), entries);
  });

  it('cannot be given a size', () => {
    const map = make(numbered(3));
    expect(() => (map.size = 0)).toThrow(TypeError);
    expect(map.size).toBe(3);
  });

  if (subject.keys === 'any')
    it('tells keys of every kind apart as a Map does', () => {
      const model = new Map(ODD_KEYS.map((key, i) => [key, i]));
      const map = make([...model]);
      for (const key of ODD_KEYS) {
        expectHeld(map, model);
        expect(map.delete(key)).toBe(model.delete(key));
        expect(map.has(key)).toBe(false);
      }
    });

  if (subject.values === 'any')
    it('holds any value, undefined among them', () => {
      const map = make([...ODD_VALUES.entries()]);
      expectHeld(map, ODD_VALUES.entries());
      for (const value of ODD_VALUES) expect(map.set(1, value).get(1)).toBe(value);
      expect(map.delete(0)).toBe(true);
    });

  describe('forEach', () => {
    it('passes the value, the key and the map, to a callback with the given this', () => {
      const [map, self, calls] = [make([['a', 1]]), {}, []];
      const result = map.forEach(function (...args) {
        calls.push([this, ...args]);
      }, self);
      expect([result, calls.length]).toStrictEqual([undefined, 1]);
      [self, 1, 'a', map].forEach((each, i) => expect(calls[0][i]).toBe(each));
    });

    it('refuses what is no function, even when empty', () => {
      expect(errorOf(() => make([]).forEach('f'))).toStrictEqual(
        new TypeError('Cannot use "f" as a callback: expected a function'),
      );
    });
  });

  if (subject.takesEntries) construction(subject);
}

function construction(subject) {
  const Class = subject.make([]).constructor;
  const expectHeld = (map, entries) => expectEntries(subject, map, entries);

  describe('its constructor', () => {
    it('takes nothing, a Map, another of its kind, or any iterable', () => {
      const entries = numbered(300);
      expectHeld(new Class(), []);
      for (const input of [new Map(entries), new Class(entries), entries.values()]) {
        expectHeld(new Class(input), entries);
      }
    });

    it('keeps the last value of a repeated key', () => {
      const entries = range(600).map((i) => [i % 7, i]);
      expectHeld(new Class(entries), entries);
    });

    it('reads each entry as it comes, from an iterator that reuses one array', () => {
      function* reusing() {
        const entry = [];
        for (const i of range(3)) yield Object.assign(entry, [i, i * 10]);
      }
      expectHeld(new Class(reusing()), numbered(3));
    });

    it.each([[5], [{}], [[1]], [['ab']], [[null]]])('refuses %j with a clear error', (input) => {
      const error = errorOf(() => new Class(input));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(/^Cannot \w.*: expected \S/);
    });

    it('takes back what JSON wrote', () => {
      const map = new Class(numbered(300));
      expect([...new Class(JSON.parse(JSON.stringify(map)))]).toEqual([...map]);
    });
  });

  it('gives a clone that is edited apart from it', () => {
    const map = new Class(numbered(1300));
    const copy = map.clone();
    expect(copy).toBeInstanceOf(Class);
    map.set(1, -1);
    copy.delete(2);
    expectHeld(map, [...numbered(1300), [1, -1]]);
    expectHeld(
      copy,
      numbered(1300).filter(([key]) => key !== 2),
    );
  });
}
