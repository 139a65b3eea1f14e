import { equalityTester } from '@coll/core';
import { nextCapacity, startTimer } from '@coll/core/kit';
import { ChunkedList, Collection, List, storeOf } from '@coll/list';
import { Deque } from '@coll/ring-queue';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';

it('keeps the answer of a growth policy within the limit', () => {
  expect(nextCapacity(() => 1e9, 4, 5, 100)).toBe(100);
});

it('sorts NaN after every number, and undefined after that', () => {
  const sorted = new List([undefined, NaN, 2, NaN, 1]).sort().toArray();
  expect(sorted).toEqual([1, 2, NaN, NaN, undefined]);
  expect(new List([NaN, 1]).sort().toArray()).toEqual([1, NaN]);
});

it.each([
  ['in order', (n) => n],
  ['in reverse', (n) => -n],
])('sorts input that is %s in a comparison or so for each item', (_, value) => {
  let comparisons = 0;
  new List(range(3000).map(value)).sort((a, b) => (comparisons++, a - b));
  expect(comparisons).toBeLessThan(3000 * 1.1);
});

it('sorts shuffled input in about n log n comparisons', () => {
  let comparisons = 0;
  new List(range(1024).map((n) => (n * 389) % 1024)).sort((a, b) => (comparisons++, a - b));
  expect(comparisons).toBeLessThan(1024 * 11);
});

describe('a search never finds a vacant slot', () => {
  it('just past a long run', () => {
    const list = new List(range(30, 1));
    list.pop();
    expect(list.indexOf(0)).toBe(-1);
  });

  it('backwards from a position past the end', () => {
    const list = new List([1, 2, 3]);
    list.pop();
    expect(list.lastIndexOf(0, 99)).toBe(-1);
  });
});

it('sends no event for reversing one item in the middle', () => {
  const collection = new Collection('abc');
  const heard = [];
  collection.subscribe((change) => heard.push(change));
  collection.reverse({ start: 1, end: 2 });
  expect(heard).toEqual([]);
});

it('does not call a store or a batch listener that an earlier listener has unsubscribed', () => {
  const collection = new Collection();
  const heard = [];
  const stops = [];
  collection.subscribe(() => stops.forEach((stop) => stop()));
  stops.push(
    collection.subscribeBatch((changes) => heard.push(changes)),
    storeOf(collection).subscribe((items) => heard.push(...items)),
  );
  collection.push(1);
  expect(heard).toEqual([]);
});

describe('equalityTester', () => {
  const context = {
    equals: (a, b) =>
      a.length === b.length &&
      a.every((item, i) => equalityTester.call(context, item, b[i]) ?? item === b[i]),
  };
  const judge = (a, b) => equalityTester.call(context, a, b);
  const holdingItself = (item) => {
    const list = new List([item]);
    list.push(list);
    return list;
  };

  it('leaves to the runner what is not two collections of one class', () => {
    const others = [[1], new Deque([1]), new ChunkedList([1]), null];
    expect(others.map((other) => judge(new List([1]), other))).toEqual(others.map(() => undefined));
  });

  it('compares collections that hold themselves, and judges them anew each time', () => {
    const [a, b] = [holdingItself(1), holdingItself(1)];
    expect(judge(a, b)).toBe(true);
    b.set(0, 2);
    expect(judge(a, b)).toBe(false);
  });

  it('does not take a pair for equal because one of them is being compared', () => {
    const [a, b] = [holdingItself(1), new List([1, new List([2, 2])])];
    expect([judge(a, b), judge(b, a)]).toEqual([false, false]);
  });
});

describe('a timer', () => {
  afterEach(() => vi.restoreAllMocks());

  it.each([
    [undefined, true],
    [true, false],
  ])('with background %o keeps the process alive: %o', (background, isKeptAlive) => {
    const timers = vi.spyOn(globalThis, 'setTimeout');
    const stop = startTimer(60_000, () => {}, background);
    expect(timers.mock.results[0].value.hasRef()).toBe(isKeptAlive);
    stop();
  });
});
