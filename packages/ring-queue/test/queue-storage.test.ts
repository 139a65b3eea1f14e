import { BoundedQueue, Channel, Deque } from '@coll/ring-queue';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  countSurvivors,
  expectItems,
  range,
  slotsOf,
} from '../../../tooling/conformance/suite/assertions.js';

/** Fills a queue with `items`, the first of which is `head` slots into its storage. */
function placed(queue, head, items) {
  for (let i = 0; i < head; i++) queue.shift(queue.push(0));
  queue.pushAll(items);
  return queue;
}

describe('the ring of a BoundedQueue', () => {
  const make = (limit) => new BoundedQueue({ limit, capacity: 8, overflow: 'drop-oldest' });

  it.each([9, 11, 16, 100])('grows towards a limit of %i from any position', (limit) => {
    for (const head of range(8)) {
      const queue = placed(make(limit), head, range(9, 1));
      expectItems(queue, range(9, 1));
      expect(slotsOf(queue)).toBeLessThanOrEqual(limit);
    }
  });

  it('shrinks to a lower limit from any position, and goes on working', () => {
    for (const head of range(8)) {
      for (const length of range(9)) {
        for (const limit of range(7, 1)) {
          const queue = placed(make(8), head, range(length, 1));
          queue.limit = limit;
          queue.push(length + 1);
          expect([slotsOf(queue), ...queue]).toEqual([
            limit,
            ...range(length + 1, 1).slice(-limit),
          ]);
        }
      }
    }
  });

  it('keeps a loop going while it shrinks', () => {
    const queue = placed(make(8), 6, [1, 2, 3, 4]);
    expect(queue.map((item) => ((queue.limit = 8 - item), item))).toEqual([1, 2, 3, 4]);
  });
});

it.each([
  ['BoundedQueue', () => new BoundedQueue({ limit: 64, capacity: 8 })],
  ['Deque', () => new Deque([], { capacity: 8 })],
])('leaves no second reference to an item that moves as a %s grows', async (_, make) => {
  const refs = [];
  const item = () => refs[refs.push(new WeakRef({})) - 1].deref();
  const queues = range(16).map((head) => placed(make(), head, range(9).map(item)));
  for (const queue of queues) queue.clear();
  expect([await countSurvivors(refs), queues[0].length]).toEqual([0, 0]);
});

it('trims the one block of a Deque from any position', () => {
  for (const head of range(40)) {
    const deque = placed(new Deque([], { capacity: 32 }), head, range(7));
    deque.trim();
    expect([slotsOf(deque), ...deque]).toEqual([8, ...range(7)]);
  }
});

it('reads the first item of a Deque through the at of a subclass', () => {
  class Shouting extends Deque {
    at(index) {
      return super.at(index)?.toUpperCase();
    }
  }
  expect([new Shouting(['a', 'b']).first(), new Shouting().first()]).toEqual(['A', undefined]);
});

it('drops the items that would leave last when a priority channel gets a lower limit', () => {
  const agrees = (ranks, limit) => {
    const dropped = [];
    const channel = new Channel({
      limit: 100,
      overflow: 'drop-incoming',
      priority: (job) => job.rank,
      onDrop: (job) => dropped.push(job),
    });
    const jobs = ranks.map((rank, id) => ({ rank, id }));
    for (const job of jobs) channel.trySend(job);
    channel.limit = limit;
    const kept = jobs.toSorted((a, b) => a.rank - b.rank).slice(0, limit);
    expect(range(channel.length).map(() => channel.tryReceive().value)).toEqual(kept);
    expect(dropped).toEqual(jobs.filter((job) => !kept.includes(job)));
  };
  const ranks = fc.array(fc.nat(9), { maxLength: 60, size: 'max' });
  fc.assert(fc.property(ranks, fc.integer({ min: 1, max: 40 }), agrees), { seed: 20 });
});
