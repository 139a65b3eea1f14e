import { ChunkTree } from '@coll/core/kit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkChunkTree } from './check-chunk-tree.js';

const SMALL = { items: 8, children: 8 };

/** A tree of distinct numbers, beside an array of them and the chunk that each was last placed in. */
function tracked(sizes) {
  const homes = new Map();
  const tree = new ChunkTree((item, chunk) => homes.set(item, chunk), sizes);
  let model = [];
  let next = 0;
  return {
    tree,
    insert(index, count) {
      const items = Array.from({ length: count }, () => next++);
      tree.insertAll(index, items);
      model = model.slice(0, index).concat(items, model.slice(index));
    },
    remove(index, count) {
      tree.remove(index, count);
      model.splice(index, count);
    },
    removeEvery(index, step) {
      const goes = (i) => i >= index && (step % 2 ? i % step === 0 : i % step !== 0);
      tree._removeEach([...model.keys()].filter(goes));
      model = model.filter((_, i) => !goes(i));
    },
    reverse() {
      tree._reverse();
      model.reverse();
    },
    set(index) {
      if (index < model.length) tree.set(index, (model[index] = next++));
    },
    /** Checks the invariants, and every item's position both ways. Returns the height. */
    check() {
      const height = checkChunkTree(tree);
      expect(tree.length).toBe(model.length);
      expect(model.findIndex((item, i) => tree.get(i) !== item)).toBe(-1);
      expect(model.findLastIndex((item, i) => tree.indexOf(item, homes.get(item)) !== i)).toBe(-1);
      return height;
    },
  };
}

it.each([
  ['small', SMALL, 300, 60],
  ['the usual', undefined, 12_000, 4],
])('stays balanced and counted through random edits, with %s nodes', (_, sizes, most, numRuns) => {
  const size = fc.oneof(...[3, 12, most].map((max) => fc.integer({ min: 1, max })));
  const kind = fc.constantFrom('insert', 'insert', 'remove', 'removeEvery', 'reverse', 'set');
  const edit = fc.noBias(fc.tuple(kind, fc.nat(), size));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 20, maxLength: 20 }), (edits) => {
      const subject = tracked(sizes);
      subject.insert(0, most);
      for (const [name, roll, count] of edits) {
        const { length } = subject.tree;
        const index = roll % (length + 1);
        subject[name](index, name === 'remove' ? Math.min(count, length - index) : count);
        subject.check();
      }
    }),
    { seed: 4, numRuns, endOnFailure: true },
  );
});

it('splits only a chunk that is too full, and merges as chunks empty', () => {
  const tree = tracked(SMALL);
  tree.insert(0, 8);
  expect(tree.check()).toBe(0);
  tree.insert(5, 1);
  expect(tree.check()).toBe(1);
  tree.remove(0, 2);
  expect(tree.check()).toBe(1);
  tree.remove(0, 1);
  expect(tree.check()).toBe(0);
});

it('grows three levels in one insert, and shrinks back to one chunk', () => {
  const tree = tracked(SMALL);
  tree.insert(0, 600);
  expect(tree.check()).toBe(3);
  tree.remove(1, 598);
  expect(tree.check()).toBe(0);
});

it.each([
  ['to know its parent', ({ first }) => (first.parent = first)],
  ['at one depth', ({ first }) => (first.height = -1)],
  ['too empty or too full', ({ first }) => (first.entries.length = 1)],
  ['too empty or too full', ({ first }) => first.entries.push(1, 2, 3, 4)],
  ['too empty or too full', ({ root }) => (root.entries.length = 1)],
  ['to count the items below', ({ root }) => root.size++],
  ['the length to count', (_, tree) => tree._count++],
  ['the end chunks', (spine) => (spine.last = spine.first)],
  ['the end chunks', (spine) => (spine.first = spine.last)],
  ['the cursor', (spine) => spine.start++],
])('has a checker that notices damage, and expects …%s… (%#)', (expected, damage) => {
  const { tree, insert } = tracked(SMALL);
  insert(0, 20);
  damage(tree._spine, tree);
  expect(() => checkChunkTree(tree)).toThrow(expected);
});
