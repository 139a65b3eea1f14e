import { Deque } from '@coll/ring-queue';
import { describe, expect, it, vi } from 'vitest';
import {
  countSurvivors,
  expectItems,
  expectRefusal,
  range,
  slotsOf,
} from '../../../tooling/conformance/suite/assertions.js';
import { OPERATIONS } from '../../../tooling/conformance/suite/operations.js';

/** A deque of `length` items whose first is `head` slots into its storage. */
function placed(head, length, options) {
  const deque = new Deque(undefined, options);
  for (let i = 0; i < head; i++) deque.shift(deque.push(0));
  for (const item of range(length, 1)) deque.push(item);
  return deque;
}

describe.each([
  ['the end of a small ring', range(9), undefined],
  ['the edge between two blocks', range(11, 1015), { capacity: 1025 }],
])('around %s', (_, heads, options) => {
  it('keeps its order for every head position, length and index', () => {
    for (const head of heads) {
      for (const length of range(10)) {
        const calls = [
          ['push', 90],
          ['unshift', 90],
          ['unshift', 90, 91],
          ['pop'],
          ['shift'],
          ['trim'],
          ['clear'],
        ];
        for (const index of range(length + 1)) {
          calls.push(
            ['insert', index, 90],
            ['insertRange', index, [90, 91, 92]],
            ['rotate', index],
            ['rotate', -index - length],
          );
          calls.push(
            ['removeRange', index, Math.min(2, length - index)],
            ['removeWhere', (_, i) => i === index || i === index + 2],
          );
          if (index < length) calls.push(['removeAt', index], ['set', index, 90]);
        }
        for (const [method, ...args] of calls) {
          const deque = placed(head, length, options);
          const model = range(length, 1);
          const same = deque[method](...args) === OPERATIONS[method].model(model, ...args);
          // Both ends must still work afterwards, and both must empty it.
          deque.push(98);
          deque.unshift(99);
          const got = [deque.pop(), deque.shift(), ...deque.drain(), deque.first(), deque.last()];
          if (!same || got.join() !== [98, 99, ...model, '', ''].join()) {
            expect.fail(`${method}(${args}) at head ${head}, length ${length} gave ${got}`);
          }
        }
      }
    }
  });
});

it.each([
  ['push', 'shift'],
  ['push', 'pop'],
  ['unshift', 'shift'],
  ['unshift', 'pop'],
])('takes bursts by %s and %s', (add, take) => {
  const deque = new Deque();
  for (const length of [40_000, 10, 3000]) {
    for (let i = 0; i < length; i++) deque[add](i);
    const taken = range(length).map(() => deque[take]());
    if ((add === 'push') === (take === 'pop')) taken.reverse();
    expect(taken.findIndex((item, i) => item !== i)).toBe(-1);
    expectItems(deque, []);
  }
});

it.each([1024, 1025, 5000])('keeps %i items through trim, and goes on working', (length) => {
  const deque = placed(700, length, { capacity: 50_000 });
  deque.trim();
  deque.push(length + 1);
  deque.unshift(0);
  expectItems(deque, range(length + 2));
});

it('rotates by any integer', () => {
  const deque = new Deque([1, 2, 3]);
  deque.rotate(1);
  expectItems(deque, [3, 1, 2]);
  deque.rotate(-(2 ** 60));
  expectItems(deque, [1, 2, 3]);
  for (const steps of [0.5, NaN, Infinity])
    expectRefusal(deque, () => deque.rotate(steps), RangeError);
  expectRefusal(
    deque,
    () => deque.rotate('1'),
    new TypeError('Cannot rotate by "1": expected a number'),
  );
});

/** The front is at position 0 of a new deque, and moves by one with each item that comes or goes there. */
const frontOf = (deque) => (deque._head << 2) >> 2;

it.each([
  ['rotate', [2], -2],
  ['rotate', [8], 2],
  ['rotate', [-9], -1],
  ['rotate', [20], 0],
  ['insert', [4, 0], -1],
  ['insert', [5, 0], 0],
  ['insertRange', [1, [0, 0]], -2],
  ['insertRange', [9, [0, 0]], 0],
  ['removeRange', [3, 2], 2],
  ['removeRange', [4, 2], 0],
  ['removeAt', [8], 0],
])(
  'takes the shorter way for %s of %j among ten, which moves the front by %i',
  (method, args, by) => {
    const deque = new Deque(range(10));
    deque[method](...args);
    expect(frontOf(deque)).toBe(by);
  },
);

it.each([0, 1, 1024, 1025, 3000])(
  'starts with %i items, which the insertRange of a subclass sees',
  (length) => {
    class Doubling extends Deque {
      insertRange(index, items) {
        super.insertRange(
          index,
          items.map((n) => n * 2),
        );
      }
    }
    expectItems(
      new Doubling(range(length)),
      range(length).map((n) => n * 2),
    );
    expectItems(new Deque(range(length)), range(length));
    expectItems(new Deque(range(length), { capacity: 2000 }), range(length));
  },
);

describe('room', () => {
  it.each([
    [8, 8],
    [9, 16],
    [16, 16],
    [1024, 1024],
  ])('for %i items is one block of %i', (length, slots) => {
    expect(slotsOf(new Deque(range(length)))).toBe(slots);
    expect(slotsOf(new Deque([], { capacity: length }))).toBe(slots);
  });

  it('is set aside at the start, and kept through a burst until trim', () => {
    const deque = new Deque([], { capacity: 30_000 });
    expect(Math.floor(slotsOf(deque) / 1024)).toBe(30);
    for (const n of range(30_000)) deque.push(n);
    while (deque.length > 0) deque.pop();
    expect(Math.floor(slotsOf(deque) / 1024)).toBe(30);
    deque.trim();
    expect(slotsOf(deque)).toBe(8);
  });

  it.each([undefined, { capacity: 10 }])('ebbs and flows by a few thousand with %o', (options) => {
    const deque = new Deque([], options);
    for (const n of range(7000)) deque.push(n);
    const full = slotsOf(deque);
    while (deque.length > 0) deque.pop();
    expect(slotsOf(deque)).toBe(full);
  });

  it('is given back only once less than an eighth is in use', () => {
    const deque = new Deque(range(60_000));
    const full = slotsOf(deque);
    while (deque.length > 8200) deque.pop();
    expect(slotsOf(deque)).toBe(full);
    while (deque.length > 6000) deque.pop();
    expect(slotsOf(deque)).toBeLessThan(full / 4);
  });
});

it('refuses bad options', () => {
  expect(() => new Deque(5)).toThrow('the capacity option');
  expect(() => new Deque([], { limit: 1 })).toThrow('Cannot use option "limit": expected capacity');
  expect(() => new Deque([], { capacity: -1 })).toThrow(
    'Cannot set capacity to -1: expected 0 to 67108864',
  );
  expectItems(new Deque([1], {}), [1]);
});

it.each([
  ['shift', 7],
  ['pop', 7],
  ['trim', 0],
])('gives back the blocks of a burst by %s', async (way, most) => {
  const [blocks, RealArray] = [[], Array];
  vi.stubGlobal(
    'Array',
    new Proxy(Array, {
      construct(_, [length]) {
        const array = new RealArray(length);
        if (length === 1024) blocks.push(new WeakRef(array));
        return array;
      },
    }),
  );
  const deque = new Deque();
  for (let i = 0; i < 40_000; i++) deque.push(i);
  vi.unstubAllGlobals();
  if (way === 'trim') deque.trim(deque.clear());
  else while (deque.length > 0) deque[way]();
  expect(blocks.length).toBeGreaterThan(39);
  expect(await countSurvivors(blocks)).toBeLessThanOrEqual(most);
  expectItems(deque, []);
});

it('keeps its items through growth, wherever its head has come to', () => {
  for (const size of range(13).map((bits) => 2 ** bits)) {
    for (const turns of [0, 1, size - 1, size]) {
      const deque = new Deque(range(size));
      for (let i = 0; i < turns; i++) deque.push(deque.shift() + size);
      deque.unshift(turns - 1);
      deque.push(turns + size);
      expect([...deque.drain()]).toEqual(range(size + 2).map((i) => i + turns - 1));
    }
  }
});
