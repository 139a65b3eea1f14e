// The assertion libraries of the common test runners, on collections.
import assert from 'node:assert';
import { KeyedCollection, equalityTester as keyedTester, readonlyKeyedView } from '@coll/keyed';
import {
  ChunkedList,
  Collection,
  equalityTester,
  Float64List,
  List,
  ReadonlyGrid,
} from '@coll/list';
import { BoundedQueue, Deque, equalityTester as queueTester } from '@coll/ring-queue';
import * as chai from 'chai';
import { expect as jest } from 'expect';
import isEqual from 'lodash/isEqual.js';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../../conformance/suite/assertions.js';
import { SUBJECTS } from '../../conformance/suite/subjects.js';

const keyed = (items) => new KeyedCollection(({ id }) => id, items);

function pushed(collection, ...items) {
  for (const item of items) collection.push(item);
  return collection;
}

// First, since a tester cannot be taken away again.
describe.each(SUBJECTS)('with no tester, a $name', ({ make, item, shownAs }) => {
  it('is never equal to one with other items', () => {
    for (const items of [[1, 3], [1], [1, 2, 3]]) {
      const [a, b] = [make([1, 2].map(item)), make(items.map(item))];
      jest(a).not.toEqual(b);
      expect(a).not.toEqual(b);
      chai.expect(a).not.to.deep.equal(b);
      assert.notDeepStrictEqual(a, b);
      expect(isEqual(a, b)).toBe(false);
    }
  });

  it('shows its items when an assertion fails in Chai', () => {
    const { name, message } = errorOf(() => chai.expect(make([41].map(item))).to.equal(5));
    expect([name, message.replace('41n', '41')]).toEqual([
      'AssertionError',
      `expected ${shownAs}(1) [ 41 ] to equal 5`,
    ]);
  });
});

describe.each([
  ['Jest', jest],
  ['Vitest', expect],
])('with equalityTester, %s', (_, check) => {
  function cycle(n) {
    const list = new List([n]);
    return pushed(list, list);
  }
  function rekeyed() {
    const collection = keyed([{ id: 1 }]);
    collection.changeKey(1, 2);
    return collection;
  }
  function watched(items) {
    const collection = new Collection(items);
    collection.subscribe(() => {});
    return collection;
  }

  it.each([
    ['history', pushed(new List(), 1), new List([1])],
    ['capacity', new Float64List([1], { capacity: 9 }), new Float64List([1])],
    ['options', new ChunkedList([1], { equals: Object.is }), pushed(new ChunkedList(), 1)],
    [
      'limits',
      pushed(new BoundedQueue({ limit: 2 }), 1),
      pushed(new BoundedQueue({ limit: 5 }), 1),
    ],
    ['listeners', watched([1]), new Collection([1])],
    ['key functions', keyed([{ id: 1 }]), new KeyedCollection(() => 1, [{ id: 1 }])],
    [
      'history, at any depth',
      { a: new Deque([pushed(new List(), 1)]) },
      { a: new Deque([new List([1])]) },
    ],
    ['a cycle', cycle(1), cycle(1)],
    [
      'how a grid was made',
      ReadonlyGrid.from([[0, 1]]),
      ReadonlyGrid.generate([1, 2], (_, i) => i),
    ],
  ])('looks past %s', (_, a, b) => {
    check.addEqualityTesters([equalityTester]);
    check(a).toEqual(b);
    check(a).toStrictEqual(b);
  });

  it.each([
    ['order', new List([1, 2]), new List([2, 1])],
    ['class', new List([1]), new Deque([1])],
    ['an array', new List([1]), [1]],
    ['stored keys', rekeyed(), keyed([{ id: 1 }])],
    ['stored keys, in a view', readonlyKeyedView(rekeyed()), readonlyKeyedView(keyed([{ id: 1 }]))],
    ['shape', ReadonlyGrid.from([[1, 2]]), ReadonlyGrid.from([[1], [2]])],
    [
      'the shape of an empty grid',
      ReadonlyGrid.generate([0, 1], Number),
      ReadonlyGrid.generate([0, 2], Number),
    ],
    ['items beside a cycle', cycle(1), cycle(2)],
  ])('tells apart by %s', (_, a, b) => {
    check.addEqualityTesters([equalityTester]);
    check(a).not.toEqual(b);
  });

  it('lets asymmetric matchers judge the items', () => {
    check(new List([1])).toEqual(new List([check.any(Number)]));
    check(new List([1])).not.toEqual(new List([check.any(String)]));
  });
});

it('is one tester in every package, with no opinion on other values', () => {
  expect([keyedTester, queueTester]).toEqual([equalityTester, equalityTester]);
  const list = new List();
  const lookalike = { _contents: () => [] };
  const pairs = [
    [1, 1],
    [null, list],
    [list, undefined],
    [list, new Deque()],
    [lookalike, lookalike],
  ];
  const context = { equals: () => true };
  expect(pairs.map(([a, b]) => equalityTester.call(context, a, b))).toEqual(
    pairs.map(() => undefined),
  );
});
