import { describe, expect, it } from 'vitest';
import { range } from './assertions.js';
import { sourceOf } from './subjects.js';

const LENGTH = 1200;

/** A position that jumps about. */
const anywhere = (step) => (step * 7919) % (LENGTH - 8);

/** The methods that each mix needs, and one step of it, which leaves the length as it was. */
const MIXES = {
  'the last moved to the front': [['move'], (c) => c.move(c.length - 1, 0)],
  'the first moved to the end': [['move'], (c) => c.move(0, c.length - 1)],
  'moves and swaps anywhere': [
    ['move', 'swap'],
    (c, _, i) => (c.move(anywhere(i), anywhere(i * 3)), c.swap(0, anywhere(i))),
  ],
  'a queue': [['push', 'shift'], (c, x) => (c.push(x), c.shift())],
  'a queue run backwards': [['unshift', 'pop'], (c, x) => (c.unshift(x), c.pop())],
  'a stack': [['push', 'pop'], (c, x) => (c.push(x), c.pop())],
  'removals anywhere, and pushes': [
    ['push', 'removeAt'],
    (c, x, i) => (c.push(x), c.removeAt(anywhere(i * 31))),
  ],
  'inserts at one place, and shifts': [['insert', 'shift'], (c, x) => (c.insert(99, x), c.shift())],
  'splices anywhere': [['splice'], (c, x, i) => c.splice(anywhere(i), 2, x, x)],
  'batches that are undone': [
    ['batch'],
    (c, x, i) => {
      try {
        c.batch(() => (c.removeAt(anywhere(i)), c.unshift(x), c.move(0, 9), fail()));
      } catch (error) {
        if (error !== UNDO) throw error;
      }
    },
  ],
};

const UNDO = new Error('undo');

function fail() {
  throw UNDO;
}

/** How many objects, slots and entries a value's properties lead to. Unlike the heap, it has no noise. */
export function footprintOf(root) {
  let size = 0;
  const found = new Set([root]);
  for (const value of found) {
    if (ArrayBuffer.isView(value)) {
      size += value.length;
      continue;
    }
    const inside =
      Array.isArray(value) || value instanceof Set || value instanceof Map
        ? [...value.values()]
        : Reflect.ownKeys(value).map((key) => value[key]);
    size += 1 + inside.length;
    for (const each of inside) if (typeof each === 'object' && each !== null) found.add(each);
  }
  return size;
}

/** Under edits that go on for ever at one length, it holds no more as time goes on. */
export function churn({ make, item, typed, name, keyed }) {
  // The typed lists share the code that holds their memory, and a view holds none of its own.
  if ((typed && name !== 'Float64List') || name.includes('View')) return;
  const sample = sourceOf(make([]));
  const mixes = Object.entries(MIXES).filter(([, [needs]]) => needs.every((m) => m in sample));

  /** Storage may swell and be compacted in turn, so the most of a late stretch meets that of an early one. */
  function expectFlat(collection, step) {
    const source = sourceOf(collection);
    const stride = Math.round((collection.length * 2) / 3);
    let steps = 0;
    const sizes = range(30).map(() => {
      for (let i = 0; i < stride; i++) step(source, item(1), steps++);
      collection.first();
      return footprintOf([collection, source]);
    });
    expect(Math.max(...sizes.slice(20))).toBeLessThan(1.3 * Math.max(...sizes.slice(0, 15)));
  }

  describe('under steady churn', () => {
    it.each(mixes)('holds flat memory through %s', (_, [, step]) => {
      const collection = make(range(LENGTH).map(item));
      sourceOf(collection).shift();
      expectFlat(collection, step);
    });

    if (keyed && 'move' in make([]))
      it('holds flat memory when one of 5,000 keys is deleted, and the rest go round', () => {
        const collection = make(range(5000));
        collection.delete(collection.keyAt(0));
        expectFlat(collection, MIXES['the last moved to the front'][1]);
      });
  });
}
