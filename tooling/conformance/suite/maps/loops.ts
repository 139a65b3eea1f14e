import { describe, expect, it } from 'vitest';
import { CHANGED, errorOf, range } from '../assertions.js';
import { expectEntries, numbered } from './model.js';

/** Each way of looping, as a function that calls back with each key of `numbered` entries. */
const LOOPS = {
  'for…of': (map, visit) => {
    for (const [key] of map) visit(key);
  },
  entries: (map, visit) => {
    for (const [key] of map.entries()) visit(key);
  },
  keys: (map, visit) => {
    for (const key of map.keys()) visit(key);
  },
  values: (map, visit) => {
    for (const value of map.values()) visit(Math.floor(value / 10));
  },
  forEach: (map, visit) => map.forEach((_, key) => visit(key)),
};

const ENGINE_ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const ascending = (a, b) => a - b;

/** Its iterators are the engine's in kind, and an edit under one has the promised effect. */
export function loops(subject) {
  const { make } = subject;

  describe.each(['keys', 'values', 'entries', Symbol.iterator])('an iterator of %s', (method) => {
    it('is iterable, and has the engine’s helpers', () => {
      const iterator = make(numbered(3))[method]();
      expect(iterator[Symbol.iterator]()).toBe(iterator);
      expect(Object.prototype.isPrototypeOf.call(ENGINE_ITERATOR, iterator)).toBe(true);
    });

    it('goes at its own pace, and takes nothing', () => {
      const map = make(numbered(300));
      const [ahead, behind] = [map[method](), map[method]()];
      const { value } = ahead.next();
      expect([value, ...ahead]).toEqual([...behind]);
      expect(map.size).toBe(300);
    });

    it('stays ended, whatever is set afterwards', () => {
      const map = make(numbered(3));
      const iterator = map[method]();
      expect([...iterator]).toHaveLength(3);
      map.set(9, 90);
      expect(iterator.next()).toStrictEqual({ value: undefined, done: true });
    });
  });

  it('hands out entries that lead nowhere', () => {
    const map = make(numbered(3));
    for (const entry of map) entry.fill(-1);
    expectEntries(subject, map, numbered(3));
  });

  describe.each(Object.keys(LOOPS))('a loop by %s', (way) => {
    function visits(map, edit) {
      const keys = [];
      LOOPS[way](map, (key) => (keys.push(key), edit(key)));
      return keys.sort(ascending);
    }

    it('is not disturbed by reads, or by calls that change nothing', () => {
      const map = make(numbered(300));
      const idle = (key) => map.set(key, map.get(key)).delete(-1);
      expect(visits(map, idle)).toEqual(range(300));
    });

    if (subject.loops === 'fail-fast') {
      it.each([
        ['a new key', (map) => map.set(9, 90), 4],
        ['a delete', (map) => map.delete(2), 2],
        ['clear', (map) => map.clear(), 0],
      ])('fails at the step after %s, which stays', (_, edit, size) => {
        const map = make(numbered(3));
        expect(errorOf(() => visits(map, () => edit(map)))).toStrictEqual(CHANGED);
        expect(map.size).toBe(size);
      });
      return;
    }

    it('visits every key once while each is deleted', () => {
      const map = make(numbered(1300));
      expect(visits(map, (key) => map.delete(key))).toEqual(range(1300));
      expect(map.size).toBe(0);
    });

    it('visits every key once while each gets a new value', () => {
      const map = make(numbered(1300));
      expect(visits(map, (key) => map.set(key, key * 10 + 1))).toEqual(range(1300));
    });

    it('gives no key that has been deleted', () => {
      const map = make(numbered(1300));
      const seen = visits(map, (key) => map.delete(key ^ 1));
      expect(seen.map((key) => key >> 1)).toEqual(range(650));
    });

    it('ends when the map is cleared', () => {
      const map = make(numbered(1300));
      expect(visits(map, () => map.clear())).toHaveLength(1);
    });
  });
}
