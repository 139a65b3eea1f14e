import { KeyedCollection, readonlyKeyedView } from '@coll/keyed';
import { Collection, fixedSizeView, List, readonlyView } from '@coll/list';
import { BoundedQueue, Deque } from '@coll/ring-queue';
import { describe, expect, it } from 'vitest';
import { expectItems } from '../../../tooling/conformance/suite/assertions.js';

function reaches(value, target, seen = new Set()) {
  if (value === target) return true;
  if (Object(value) !== value || seen.has(value)) return false;
  seen.add(value);
  return Object.values(value).some((child) => reaches(child, target, seen));
}

describe.each([
  ['readonlyView', readonlyView, () => new List([2, 1])],
  ['fixedSizeView', fixedSizeView, () => new List([2, 1])],
  ['readonlyKeyedView', readonlyKeyedView, () => new KeyedCollection((n) => n, [2, 1])],
])('%s', (_, viewOf, make) => {
  it('is live', () => {
    const source = make();
    const view = viewOf(source);
    source.push(3);
    expectItems(view, [2, 1, 3]);
  });

  it('hands out its source by no property, result or callback argument', () => {
    const source = make();
    const view = viewOf(source);
    const seen = [view];
    function spy(...args) {
      seen.push(this, args);
    }
    for (let owner = view; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
        if (typeof value !== 'function' || name === 'constructor') continue;
        for (const args of [[], [spy], [0, 1], [1, spy]]) {
          try {
            seen.push(view[name](...args));
          } catch (error) {
            seen.push(error);
          }
        }
      }
    }
    source.push(9);
    expect(seen.length).toBeGreaterThan(100);
    expect(reaches(seen, source)).toBe(false);
  });

  it('refuses what is no collection', () => {
    for (const source of [undefined, null, 'abc', {}])
      expect(() => viewOf(source)).toThrow(/^Cannot make a view of .+: expected a \w/);
  });
});

it('reads a keyed collection by index', () => {
  const view = readonlyView(new KeyedCollection((n) => n, [5, 0]));
  expect([view.get(0), [...view.entries()]]).toEqual([
    5,
    [
      [0, 5],
      [1, 0],
    ],
  ]);
});

it('views a sequence that is not one of ours', () => {
  expectItems(readonlyView([1, 2]), [1, 2]);
});

it('refuses a fixed-size view of what cannot be written', () => {
  for (const source of [new Deque(), new KeyedCollection((n) => n), readonlyView(new List())]) {
    expect(() => fixedSizeView(source)).toThrow(
      new TypeError('Cannot make a view of [object]: expected a list that can be written'),
    );
  }
});

it('refuses a keyed view of a list', () => {
  expect(() => readonlyKeyedView(new List())).toThrow('expected a KeyedCollection');
});

it('writes through the source’s own methods, so its listeners hear', () => {
  const source = new Collection([1, 2]);
  const heard = [];
  source.subscribe(({ type }) => heard.push(type));
  fixedSizeView(source).reverse().sort().set(0, 5);
  expect(heard).toEqual(['reorder', 'reorder', 'set']);
});

it.each([1, 2])('fails an iterator over a view when a full window slides by %i', (count) => {
  const window = new BoundedQueue({ limit: 2, overflow: 'drop-oldest' });
  window.push(1, 2);
  const iterator = readonlyView(window).values();
  window.push(...[3, 4].slice(0, count));
  expect(() => iterator.next()).toThrow('Cannot continue');
});
