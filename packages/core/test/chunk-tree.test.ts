import { ChunkTree } from '@coll/core/kit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

/** A tree of distinct numbers, beside an array of them and the chunk that each was last placed in. */
function tracked() {
  const homes = new Map();
  const tree = new ChunkTree((item, chunk) => homes.set(item, chunk));
  let model = [];
  let next = 0;
  return {
    insert(index, count) {
      const items = Array.from({ length: count }, () => next++);
      tree.insertAll(index, items);
      model = model.slice(0, index).concat(items, model.slice(index));
    },
    remove(index, count) {
      tree.remove(index, count);
      model.splice(index, count);
    },
    length: () => model.length,
    /** Checks every item's position both ways, and how full the nodes are. Returns the height. */
    check() {
      expect(tree.length).toBe(model.length);
      expect(model.findIndex((item, i) => tree.get(i) !== item)).toBe(-1);
      expect(model.findLastIndex((item, i) => tree.indexOf(item, homes.get(item)) !== i)).toBe(-1);
      const nodes = new Set(model.map((item) => homes.get(item)));
      let height = 0;
      for (const node of nodes) {
        const most = node.height > 0 ? 32 : 256;
        const least = node.parent ? most / 4 : node.height > 0 ? 2 : 1;
        if (node.entries.length < least || node.entries.length > most)
          expect.fail(`A node holds ${node.entries.length}`);
        if (node.parent) nodes.add(node.parent);
        height = Math.max(height, node.height);
      }
      return height;
    },
  };
}

it('stays balanced and counted through random range edits', () => {
  const size = fc.oneof(
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: 1, max: 400 }),
    fc.integer({ min: 1, max: 12_000 }),
  );
  const edit = fc.tuple(fc.boolean(), fc.noBias(fc.nat()), fc.noBias(size));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 20, maxLength: 20 }), (edits) => {
      const tree = tracked();
      tree.insert(0, 10_000);
      for (const [inserts, roll, count] of edits) {
        const index = roll % (tree.length() + 1);
        if (inserts) tree.insert(index, count);
        else tree.remove(index, Math.min(count, tree.length() - index));
        tree.check();
      }
    }),
    { seed: 4, numRuns: 8, endOnFailure: true },
  );
});

it('splits only a chunk that is too full, and merges as chunks empty', () => {
  const tree = tracked();
  tree.insert(0, 256);
  expect(tree.check()).toBe(0);
  tree.insert(5, 1);
  expect(tree.check()).toBe(1);
  tree.remove(0, 64);
  expect(tree.check()).toBe(1);
  tree.remove(0, 1);
  expect(tree.check()).toBe(0);
});

it('grows three levels in one insert, and shrinks back to one chunk', () => {
  const tree = tracked();
  tree.insert(0, 280_000);
  expect(tree.check()).toBe(3);
  tree.remove(10, 279_980);
  expect(tree.check()).toBe(0);
});
