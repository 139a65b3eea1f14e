import { BoundedQueue, QueueFullError } from '@coll/ring-queue';
import { describe, expect, it } from 'vitest';
import {
  CHANGED,
  countSurvivors,
  errorOf,
  expectItems,
  expectRefusal,
  range,
  slotsOf,
} from '../../../tooling/conformance/suite/assertions.js';

function full(overflow, onDrop) {
  const queue = new BoundedQueue({ limit: 3, overflow, onDrop });
  queue.push(1, 2, 3);
  return queue;
}

describe.each([
  ['drop-oldest', (array, item) => (array.push(item), array.shift()), [2, 3, 4]],
  ['replace-newest', (array, item) => array.splice(-1, 1, item)[0], [1, 2, 4]],
  ['drop-incoming', (_, item) => item, [1, 2, 3]],
])('%s', (overflow, displace, afterFour) => {
  it('holds exactly its limit, in a clone too', () => {
    const dropped = [];
    const queue = full(overflow, (item) => dropped.push(item)).clone();
    expect([queue.push(4), queue.limit, queue.isFull]).toEqual([3, 3, true]);
    expectItems(queue, afterFour);
    expect([...afterFour, ...dropped].sort()).toEqual([1, 2, 3, 4]);
  });

  it('drops each item once, for every limit, capacity, head position, length and batch', () => {
    for (const limit of [1, 2, 3, 6]) {
      for (const capacity of range(limit + 1)) {
        for (const [head, length, batch] of range(limit).flatMap((h) =>
          range(limit + 1).flatMap((l) => [1, 2, 8].map((b) => [h, l, b])),
        )) {
          const [dropped, expected] = [[], []];
          const queue = new BoundedQueue({
            limit,
            capacity,
            overflow,
            onDrop: (item) => dropped.push(item),
          });
          for (let i = 0; i < head; i++) queue.shift(queue.push(0));
          const model = range(length, 1);
          queue.pushAll(model);
          queue.push(...range(batch, 50));
          for (const item of range(batch, 50)) {
            if (model.length < limit) model.push(item);
            else expected.push(displace(model, item));
          }
          expect(`${model.map((_, i) => queue.get(i))} ${[...queue.drain()]} ${dropped}`).toBe(
            `${model} ${model} ${expected}`,
          );
        }
      }
    }
  });

  it('needs no onDrop', () => {
    const queue = full(overflow);
    expect([queue.push(4), queue.pushAll([5, 6, 7, 8])]).toEqual([3, 3]);
  });

  it('drops nothing in tryPush, pushEvict or clear', () => {
    const queue = full(overflow, () => expect.fail('onDrop was called'));
    expect([
      queue.tryPush(4),
      queue.pushEvict(5),
      queue.pop(),
      queue.pushEvict(6),
      queue.shift(),
      queue.tryPush(7),
    ]).toEqual([false, 1, 5, undefined, 2, true]);
    expectItems(queue, [3, 6, 7]);
    queue.clear();
    expect(queue.isFull).toBe(false);
  });
});

it('by default refuses what does not fit, and adds none of it', () => {
  const queue = full();
  expectRefusal(queue, () => queue.push(4), new QueueFullError(3));
  queue.shift();
  const endless = { [Symbol.iterator]: () => ({ next: () => ({}) }) };
  for (const items of [[4, 5], endless])
    expectRefusal(queue, () => queue.pushAll(items), new QueueFullError(3));
  expect(errorOf(() => queue.push(4, 5))).toMatchObject({
    name: 'QueueFullError',
    limit: 3,
    message: 'Cannot push past the limit: expected a length of at most 3',
  });
});

it('calls onDrop after the change, for every item, and rethrows its first error', () => {
  const seen = [];
  const queue = full('drop-oldest', (item) => {
    seen.push(`${item} from ${queue.join('')}`);
    throw item;
  });
  expect([errorOf(() => queue.push(4, 5)), errorOf(() => queue.push(6))]).toEqual([1, 3]);
  expect(seen).toEqual(['1 from 345', '2 from 345', '3 from 456']);
});

it('lets onDrop change the queue', () => {
  const queue = full('drop-oldest', () => queue.shift());
  expect(queue.push(4, 5)).toBe(1);
  expectItems(queue, [5]);
});

it.each([1, 2, 3, 6])(
  'fails an iterator after %i evictions, though a full turn restores the head',
  (count) => {
    const queue = full('drop-oldest');
    const iterator = queue.values();
    range(count).forEach((item) => queue.push(item));
    expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
  },
);

it.each(['drop-oldest', 'replace-newest', 'drop-incoming'])(
  'lets go of what %s and pushEvict drop',
  async (overflow) => {
    const queue = new BoundedQueue({ limit: 3, overflow });
    const references = range(20).map((i) => {
      const item = {};
      queue[i % 5 ? 'push' : 'pushEvict'](item);
      return new WeakRef(item);
    });
    expect([await countSurvivors(references), queue.length]).toEqual([3, 3]);
  },
);

it.each([
  [undefined, new TypeError('Cannot use undefined as option "limit": expected a number')],
  [{ limit: 0 }, new RangeError('Cannot set limit to 0: expected 1 to 67108864')],
  [{ limit: 2, capacity: 3 }, new RangeError('Cannot set capacity to 3: expected 0 to 2')],
  [
    { limit: 2, overflow: 'wait' },
    new TypeError(
      'Cannot use "wait" as option "overflow": expected throw, drop-oldest, replace-newest, drop-incoming',
    ),
  ],
  [{ limit: 2, onDrop: 1 }, new TypeError('Cannot use 1 as option "onDrop": expected a function')],
])('refuses the options %o', (options, error) => {
  expect(errorOf(() => new BoundedQueue(options))).toStrictEqual(error);
});

it('sets its capacity aside at the start, and keeps no more than a lowered limit', () => {
  const queue = new BoundedQueue({ limit: 100, capacity: 50 });
  expect([slotsOf(new BoundedQueue({ limit: 100 })), slotsOf(queue)]).toEqual([0, 50]);
  queue.limit = 80;
  expect(slotsOf(queue)).toBe(50);
  queue.limit = 20;
  expect(slotsOf(queue)).toBe(20);
});

it.each([1, 2, 3, 4, 6])('fails an iterator once its items have turned back by %i', (steps) => {
  for (const head of [0, 1, 2]) {
    const queue = new BoundedQueue({ limit: 3, capacity: 3, overflow: 'drop-oldest' });
    queue.push(...Array(3 + head).fill(0));
    const iterator = queue.values();
    for (let i = 0; i < steps; i++) queue.unshift(i);
    expect(() => iterator.next()).toThrow('Cannot continue');
  }
});
