import { KeyedCollection } from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import { expectRefusal, range } from '../../../tooling/conformance/suite/assertions.js';
import { withDice } from './dice.js';
import { idOf, insert, makeBoard } from './replicas.js';

const ladder = (depth, end, step) => range(depth).reduce(step, end);

/** Reconciles, and tells for each row whether the stored one stayed. */
function kept(stored, incoming) {
  const collection = new KeyedCollection(idOf, stored);
  collection.reconcile(incoming);
  return stored.map((row) => collection.get(row.id) === row);
}

describe('reconcile does work in proportion to the objects that it compares', () => {
  const fields = (count) => Object.fromEntries(range(count).map((i) => [`f${i}`, i]));
  const sharing = (count, shared) => range(count).map((id) => ({ id, shared }));

  /** Each makes one side's rows from about `n` values, and passes its objects through `seen`. */
  const SHAPES = [
    [
      'rows that refer to a parent that holds them all',
      false,
      (n, seen) => {
        const parent = { children: [] };
        for (const id of range(n)) parent.children.push(seen({ id, parent: null }));
        const shown = seen({ children: seen(parent.children) });
        for (const row of parent.children) row.parent = shown;
        return parent.children;
      },
    ],
    ['rows that share a large object', true, (n, seen) => sharing(n, seen(fields(n)))],
    ['rows that share a long array', true, (n, seen) => sharing(n, seen(range(n)))],
    [
      'rows that share a long chain',
      true,
      (n, seen) =>
        sharing(
          n,
          ladder(n, null, (next) => seen({ next })),
        ),
    ],
    [
      'rows that share a chain whose end differs',
      false,
      (n, seen, side) =>
        sharing(
          n,
          ladder(n, side, (next) => seen({ next })),
        ),
    ],
    [
      'rows that share a large object on one side, and an empty one on the other',
      false,
      (n, seen, side) => sharing(n, seen(fields(n * side))),
    ],
    [
      'rows that share an empty object on one side, and a large one on the other',
      false,
      (n, seen, side) => sharing(n, seen(fields(n * (1 - side)))),
    ],
    [
      'a row in which each level holds the next twice',
      true,
      (n, seen) =>
        sharing(
          1,
          ladder(n, null, (next) => seen({ left: next, right: next })),
        ),
    ],
    [
      'a row whose levels are shared in another way on each side',
      true,
      (n, seen, side) => {
        const level = ([left, right]) => {
          const first = seen({ left, right });
          return [first, side ? seen({ left, right }) : first];
        };
        return sharing(1, ladder(n, [0, 0], level));
      },
    ],
    [
      'a long chain that ends in a large object that holds itself',
      false,
      (n, seen) => {
        const end = seen(fields(n));
        end.self = end;
        return sharing(
          1,
          ladder(n, end, (next) => seen({ next })),
        );
      },
    ],
  ];

  it.each(SHAPES)('for %s', (_, isEqual, make) => {
    const [few, many] = [200, 800].map((n) => {
      let reads = 0;
      function count(more, value) {
        // A throw, since work that doubles with each level would never end.
        if ((reads += more) > 1000 * n) throw new Error('too much work');
        return value;
      }
      const seen = (object) =>
        new Proxy(object, {
          get: (target, name) => count(1, target[name]),
          ownKeys: (target) => count(Object.keys(target).length, Reflect.ownKeys(target)),
        });
      const [stored, incoming] = [0, 1].map((side) => make(n, seen, side));
      expect(new Set(kept(stored, incoming))).toEqual(new Set([isEqual]));
      return reads;
    });
    expect(many / few).toBeLessThan(5);
  });
});

it('compares the objects that a patch’s item shares only a few times', () => {
  let reads = 0;
  function ownKeys(target) {
    if (++reads > 10_000) throw new Error('too much work');
    return Reflect.ownKeys(target);
  }
  const level = (next) => new Proxy({ left: next, right: next }, { ownKeys });
  const [stored, item] = [0, 1].map(() => ({ id: 1, tree: ladder(40, null, level) }));
  const { cards, board } = makeBoard([stored]);
  board.apply([insert(item)]);
  expect(cards.get(1) === stored).toBe(true);
});

it('gives each row the answer that it would get alone, whatever the rows share', () => {
  function equals(a, b, above = []) {
    if (typeof a !== 'object' || typeof b !== 'object') return a === b;
    if (above.includes(a) || a.length !== b.length) return false;
    return a.every((value, i) => equals(value, b[i], [...above, a]));
  }
  const answers = new Set();
  withDice(3, 150, (roll) => {
    const nodes = range(8).map(() => range(roll(3) === 0 ? 150 : 1));
    nodes.forEach((node, i) => {
      for (let left = roll(3); left > 0 && i > 0; left--) node.push(nodes[roll(roll(12) ? i : 8)]);
    });
    const copies = [structuredClone(nodes), structuredClone(nodes)];
    copies[1][roll(8)][0] = -1;
    const picks = range(12).map(() => roll(8));
    const stored = picks.map((pick, id) => ({ id, node: nodes[pick] }));
    const incoming = picks.map((pick, id) => ({ id, node: copies[roll(2)][pick] }));
    const expected = stored.map(({ id, node }) => equals(node, incoming[id].node));
    expect(kept(stored, incoming)).toEqual(expected);
    for (const answer of expected) answers.add(answer);
  });
  expect(answers.size).toBe(2);
});

it('remembers no answer from one reconcile to the next', () => {
  const [ours, theirs] = [range(500), range(500)];
  const collection = new KeyedCollection(idOf, [{ id: 1, values: ours }]);
  collection.reconcile([{ id: 1, values: theirs }]);
  expect(collection.get(1).values).toBe(ours);
  theirs[499] = -1;
  collection.reconcile([{ id: 1, values: theirs }]);
  expect(collection.get(1).values).toBe(theirs);
});

it.each([
  ['a promise', async () => false],
  ['a thenable', () => ({ then() {} })],
])('refuses an equals that gives %s, with nothing changed', (_, equals) => {
  const collection = new KeyedCollection(idOf, [{ id: 1 }, { id: 2 }]);
  expectRefusal(
    collection,
    () => collection.reconcile([{ id: 1, n: 1 }], { equals }),
    new TypeError('Cannot use a promise as an answer: expected a callback that is not async'),
  );
});

it('reads any other answer of equals as true or false, and takes undefined for no equals', () => {
  const stored = [{}, 1, 0, null, undefined].map((answer, id) => ({ id, answer }));
  const collection = new KeyedCollection(idOf, stored);
  const stayed = () => stored.map((row) => collection.includes(row));
  collection.reconcile(structuredClone(stored), { equals: undefined });
  expect(stayed()).toEqual([true, true, true, true, true]);
  collection.reconcile(structuredClone(stored), { equals: ({ answer }) => answer });
  expect(stayed()).toEqual([true, true, false, false, false]);
});
