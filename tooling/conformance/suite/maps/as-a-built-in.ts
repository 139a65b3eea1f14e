import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { countSurvivors, ownNames, range } from '../assertions.js';
import { expectEntries, numbered } from './model.js';

/** It prints, serialises, takes a subclass and lets go of what leaves, as a built-in would. */
export function asABuiltIn(subject) {
  const { name, make } = subject;

  describe('printing', () => {
    it('shows its class, its size and its entries', () => {
      expect(inspect(make([['a', 1]]))).toBe(`${name}(1) { 'a' => 1 }`);
      expect(inspect(make([]))).toBe(`${name}(0) {}`);
    });

    it('names its class in a template literal', () => {
      expect(`${make([['a', 1]])}`).toBe(`[object ${name}]`);
    });

    it('shows only the start of many entries', () => {
      const ending = (size, maxArrayLength) =>
        inspect(make(numbered(size)), { maxArrayLength }).replace(/\s+/g, ' ');
      expect(ending(5, 2)).toMatch(/\(5\) \{ (\d+ => \d+, ){2}\.\.\. 3 more items \}$/);
      expect(ending(3, 2)).toMatch(/\.\.\. 1 more item \}$/);
      expect(ending(2, 2)).not.toContain('...');
      expect(ending(300, null)).not.toContain('...');
    });

    it('stops at the depth that was asked for', () => {
      expect(inspect([make(numbered(3))], { depth: 0 })).toBe(`[ [${name}] ]`);
    });

    if (subject.values === 'any')
      it('shows a map that holds itself, as often as it is asked', () => {
        const map = make([]);
        const shown = `${name}(1) { 1 => [Circular] }`;
        expect(inspect([map.set(1, map), map], { depth: null, breakLength: 200 })).toBe(
          `[ ${shown}, ${shown} ]`,
        );
      });
  });

  it('is written to JSON as an array of its entries', () => {
    const map = make(numbered(3));
    expect(JSON.stringify({ map })).toBe(JSON.stringify({ map: [...map] }));
  });

  it('fills a Map and an object', () => {
    const map = make(numbered(3));
    expect(new Map(map)).toEqual(new Map(numbered(3)));
    expect(Object.fromEntries(map)).toEqual({ 0: 0, 1: 10, 2: 20 });
  });

  it('works behind a Proxy', () => {
    const proxy = new Proxy(make([]), {});
    for (const [key, value] of numbered(301)) proxy.set(key, value);
    proxy.delete(300);
    expectEntries(subject, proxy, numbered(300));
  });

  it('keeps its own fields under _, so that a subclass may use any other name', () => {
    const map = make(numbered(300));
    map.delete(1);
    expect(ownNames(map).filter((field) => !field.startsWith('_'))).toEqual([]);
  });

  if (globalThis.gc && (subject.keys === 'any' || subject.values === 'any')) lettingGo(subject);
}

function lettingGo({ make, keys, values }) {
  const key = (i) => (keys === 'any' ? {} : i);
  const value = (i) => (values === 'any' ? {} : i);
  const ways = {
    delete: (map, entries) => entries.forEach(([each], i) => i % 7 > 0 && map.delete(each)),
    clear: (map) => map.clear(),
    ...(values === 'any' && { set: (map, entries) => entries.forEach(([k]) => map.set(k, 0)) }),
  };

  // In a function of its own, so that no variable of the test holds an entry.
  function removeSome(way, size) {
    const entries = range(size).map((i) => [key(i), value(i)]);
    const map = make(entries);
    ways[way](map, entries);
    const kept = new Set([...map].flat());
    const gone = entries.flat().filter((each) => typeof each === 'object' && !kept.has(each));
    return { map, gone: gone.map((each) => new WeakRef(each)) };
  }

  it.each(Object.keys(ways))('lets go of what leaves by %s', async (way) => {
    for (const size of [7, 2500]) {
      const { map, gone } = removeSome(way, size);
      expect(gone.length).toBeGreaterThan(0);
      expect(await countSurvivors(gone)).toBe(0);
      expect([...map]).toHaveLength(map.size);
    }
  });
}
