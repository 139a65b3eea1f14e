import { expect, it } from 'vitest';
import { countSurvivors, range } from './assertions.js';
import { sourceOf } from './subjects.js';

const WAYS = {
  pop: (c) => range(c.length - 2).forEach(() => c.pop()),
  shift: (c) => range(c.length - 2).forEach(() => c.shift()),
  drain: (c) => [...c.drain()],
  clear: (c) => c.clear(),
  removeAt: (c) => range(c.length - 2).forEach(() => c.removeAt(((c.length * 2) / 3) | 0)),
  removeRange: (c) => (c.removeRange(1, c.length >> 1), c.removeRange(c.length >> 1, 1)),
  remove: (c) => c.remove(c.toArray()[1]) && c.remove(c.toArray().at(-1)),
  removeWhere: (c) => c.removeWhere((_, i) => i % 7 > 0),
  splice: (c) => c.splice(1, 4, {}),
  replaceAll: (c) => c.replaceAll([{}, {}]),
  resize: (c) => c.resize(1),
  set: (c) => c.set(1, {}),
  setAt: (c) => c.setAt(1, {}),
  replace: (c) => c.replace(c.last(), {}),
  fill: (c) => c.fill({}, { start: 1 }),
};

/** Every way of removing an item lets go of it, while the collection lives on. */
export function lettingGo({ make, has, typed }) {
  const ways = Object.keys(WAYS).filter(has);
  if (typed || ways.length === 0) return;

  // In a function of its own, so that no variable of the test holds an item.
  function removeSome(way, length) {
    const items = range(length).map(() => ({}));
    const collection = make(items.slice(0, 3));
    for (const item of items.slice(3)) sourceOf(collection).push?.(item);
    WAYS[way](collection);
    const kept = new Set(collection);
    return {
      collection,
      gone: items.filter((item) => !kept.has(item)).map((item) => new WeakRef(item)),
    };
  }

  if (globalThis.gc)
    it('lets go of what leaves, by every way out', async () => {
      const results = ways.flatMap((way) =>
        [7, 2500].map((length) => ({ way, ...removeSome(way, length) })),
      );
      await countSurvivors(results.flatMap(({ gone }) => gone));
      for (const { way, collection, gone } of results) {
        expect(gone.length, way).toBeGreaterThan(0);
        expect(gone.filter((reference) => reference.deref()).length, way).toBe(0);
        expect(collection.toArray()).toHaveLength(collection.length);
      }
    });
}
