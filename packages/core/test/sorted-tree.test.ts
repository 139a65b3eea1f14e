import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';
import { checkSortedTree } from './check-sorted-tree.js';
import { rankOf, spotOf } from '../src/tree/sorted-node.js';
import { seek } from '../src/tree/sorted-search.js';
import { SortedTree } from '../src/tree/sorted-tree.js';

const ORDERS = {
  numbers: { toKey: (n) => n },
  strings: { toKey: (n) => String(n).padStart(3) },
  'a comparator': { toKey: (n) => ({ n }), compare: (a, b) => a.n - b.n },
};

const columnsOf = (rows) => ({
  keys: rows.map(({ key }) => key),
  items: rows.map(({ item }) => item),
  handles: rows.map(({ handle }) => handle),
});

function expectRows(tree, rows) {
  checkSortedTree(tree);
  const { keys, items } = tree.rows();
  const agrees = rows.every(({ key, item, handle }, index) => {
    const { leaf, offset } = tree.spotAt(index);
    const isThere = keys[index] === key && items[index] === item && leaf.entries[offset] === item;
    return isThere && rankOf(spotOf(handle)) === index;
  });
  expect([tree.length, agrees]).toEqual([rows.length, true]);
}

const die = fc.noBias(fc.nat(9999));
const steps = fc.array(fc.tuple(die, die, die), { minLength: 60, maxLength: 60 });

it.each(Object.keys(ORDERS).flatMap((order) => [4, 5, 17].map((size) => [order, size])))(
  'agrees with a sorted array when ordered by %s, in nodes of %i',
  (order, nodeSize) => {
    const { toKey, compare } = ORDERS[order];
    const rowOf = (n) => ({ n, key: toKey(n), item: {}, handle: { leaf: undefined } });
    fc.assert(
      fc.property(fc.noBias(fc.nat(400)), steps, (length, edits) => {
        const tree = new SortedTree(compare, nodeSize);
        const rows = range(length).map((i) => rowOf(i >> 2));
        tree.load(columnsOf(rows));
        for (const [edit, a, b] of edits) {
          const index = a % (rows.length + 1);
          if (edit % 8 < 4) {
            for (const row of range(b % 12).map((i) => rowOf((a + i * (b % 3)) % 120))) {
              const spot = seek(tree, row.key, true);
              const before = rows.filter(({ n }) => n < row.n).length;
              const after = rows.filter(({ n }) => n <= row.n).length;
              expect([rankOf(seek(tree, row.key, false)), rankOf(spot)]).toEqual([before, after]);
              tree.insert(spot, row.key, row.item, row.handle);
              rows.splice(after, 0, row);
            }
          } else if (edit % 8 < 6) {
            tree.removeRange(index, rows.splice(index, b % (edit % 5 ? 6 : 200)).length);
          } else if (index < rows.length && edit % 8 === 6) {
            tree.remove(spotOf(rows.splice(index, 1)[0].handle));
          } else if (index < rows.length) {
            const row = Object.assign(rows[index], { key: toKey(rows[index].n), item: {} });
            tree.set(tree.spotAt(index), row.key, row.item);
          }
          expectRows(tree, rows);
        }
      }),
      { seed: 14, numRuns: 12, endOnFailure: true },
    );
  },
);

it.each([
  ['parent', ({ root }) => (root.parent = root)],
  ['two children', ({ root }) => (root.keys.length = 1)],
  ['the length', (tree) => tree.length++],
  ['a key for each', (tree) => tree.spotAt(0).leaf.entries.pop()],
  ['fair size', (tree) => (tree.nodeSize = 3)],
  ['a handle for each', (tree) => tree.spotAt(0).leaf.handles.pop()],
  ['its leaf', (tree) => (tree.spotAt(0).leaf.handles[0].leaf = undefined)],
  ['a start for each', ({ root }) => root.starts.push(0)],
  ['its place', ({ root }) => root.entries[0].place++],
  ['the last key', ({ root }) => root.keys[0]++],
  ['count its items', ({ root }) => root.starts[1]++],
  ['the first leaf', (tree) => (tree.firstLeaf = tree.lastLeaf)],
  ['the last leaf', (tree) => (tree.lastLeaf = tree.firstLeaf)],
  ['keys in order', (tree) => (tree.spotAt(0).leaf.keys[0] = 9)],
])('has a checker that notices when a tree is wrong about "%s"', (invariant, damage) => {
  const tree = new SortedTree(undefined, 4);
  tree.load({ keys: range(40), items: range(40), handles: range(40).map(() => ({})) });
  checkSortedTree(tree);
  damage(tree);
  expect(() => checkSortedTree(tree)).toThrow(invariant);
});

it('finds by its handle an item that came into an empty tree', () => {
  const tree = new SortedTree(undefined, 4);
  const row = { key: 1, item: {}, handle: { leaf: undefined } };
  tree.insert(seek(tree, row.key, true), row.key, row.item, row.handle);
  expectRows(tree, [row]);
});
