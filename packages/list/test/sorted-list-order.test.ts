import { SortedList } from '@coll/list';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import {
  expectItems,
  expectRefusal,
  range,
} from '../../../tooling/conformance/suite/assertions.js';

const by = ({ score }) => score;
const scored = (scores) => scores.map((score) => ({ score }));

describe('adding many', () => {
  it.each([
    [0, 300],
    [300, 1],
    [2000, 100],
    [2000, 600],
    [5, 2000],
  ])('to %i items, puts each of %i after its equals', (present, added) => {
    for (const compare of [undefined, (a, b) => b - a]) {
      const items = scored(range(present + added).map((i) => (i * 7919) % (i < present ? 40 : 50)));
      const list = new SortedList(items.slice(0, present), { by, compare });
      list.addAll(items.slice(present));
      expectItems(
        list,
        items.toSorted((a, b) => (compare ? -1 : 1) * (a.score - b.score)),
      );
    }
  });

  it('searches for the places of a few, and passes once over the list for many', () => {
    const compare = vi.fn((a, b) => a - b);
    const list = new SortedList(range(4000), { compare });
    const comparisons = (items) => (
      compare.mockClear(),
      list.addAll(items),
      compare.mock.calls.length
    );
    expect(comparisons([3000.5, 3500.5])).toBeLessThan(50);
    expect(comparisons(range(4000))).toBeLessThan(4 * 4000 + 50);
  });

  it.each([3, 300])('adds none of %i if the comparator throws at its last call', (count) => {
    let callsLeft = Infinity;
    const failure = new Error('No order');
    const compare = (a, b) => {
      if (--callsLeft === 0) throw failure;
      return a - b;
    };
    const list = new SortedList(range(300), { compare });
    callsLeft = -1;
    list.clone().addAll(range(count));
    callsLeft = -1 - callsLeft;
    expectRefusal(list, () => list.addAll(range(count)), failure);
  });
});

describe('finding an item', () => {
  const die = fc.noBias(fc.nat(99_999));

  it('agrees with an Array among many equals, from any index and in both directions', () => {
    const pool = [...scored(range(30).map((i) => i % 3)), NaN, undefined];
    const list = new SortedList([], { by: (item) => item?.score ?? 1 });
    // Scarce among the others, so that a search passes over many leaves and branches.
    list.addAll(range(40_000).map((i) => (i % 500 ? { score: i % 3 } : pool[(i / 500) % 32])));
    const items = list.toArray();
    fc.assert(
      fc.property(die, die, (a, b) => {
        const [item, from] = [pool[a % pool.length], b % items.length];
        expect([list.indexOf(item, from), list.lastIndexOf(item, from)]).toEqual([
          items.findIndex((other, i) => i >= from && Object.is(other, item)),
          items.findLastIndex((other, i) => i <= from && Object.is(other, item)),
        ]);
      }),
      { seed: 20, numRuns: 150 },
    );
  });

  it('finds every item whose key was changed in place, from either side', () => {
    const items = scored(range(400));
    const list = new SortedList(items, { by });
    for (const item of items) item.score = 200;
    expect(items.map((item) => list.indexOf(item))).toEqual(range(400));
    expect(items.map((item) => list.lastIndexOf(item))).toEqual(range(400));
    expect(items.some((item, i) => list.includes(item, i + 1))).toBe(false);
    expect(items.slice(1).every((item, i) => list.lastIndexOf(item, i) === -1)).toBe(true);
  });

  it('prefers the place under an item’s present key, and then the nearest to where it starts', () => {
    const item = { score: 1 };
    const list = new SortedList(scored([2, 4]), { by });
    for (item.score of [1, 3, 5]) list.add(item);
    const found = (score) => ((item.score = score), [list.indexOf(item), list.lastIndexOf(item)]);
    expect([1, 3, 5, 2, 4].map(found)).toEqual([
      [0, 0],
      [2, 2],
      [4, 4],
      [0, 4],
      [0, 4],
    ]);
  });
});
