import { BoundedQueue, Deque, QueueFullError } from '@coll/ring-queue';
import { describe, expect, it } from 'vitest';
import {
  CHANGED,
  countSurvivors,
  deepFreeze,
  errorOf,
  expectItems,
  range,
} from '../../../tooling/conformance/suite/assertions.js';

const POLICIES = ['drop-oldest', 'replace-newest', 'drop-incoming'];

/** A queue whose items wrap round its ring, and what it drops. */
function make(limit, overflow, items) {
  const dropped = [];
  const queue = new BoundedQueue({
    limit,
    capacity: limit,
    overflow,
    onDrop: (n) => dropped.push(n),
  });
  queue.push(0);
  queue.shift();
  queue.pushAll(items);
  return { queue, dropped };
}

describe('unshift past the limit', () => {
  it.each([
    ['drop-oldest', [7, 8, 9], [2, 1]],
    ['replace-newest', [7, 8, 9], [2, 1]],
    ['drop-incoming', [9, 1, 2], [8, 7]],
  ])('takes the items from last to first under %s', (overflow, kept, gone) => {
    const { queue, dropped } = make(3, overflow, [1, 2]);
    expect([queue.unshift(7, 8, 9), dropped]).toEqual([3, gone]);
    expectItems(queue, kept);
  });

  it('adds none under throw', () => {
    const { queue } = make(3, 'throw', [1, 2]);
    expect(() => queue.unshift(8, 9)).toThrow(QueueFullError);
    expectItems(queue, [1, 2]);
  });
});

describe('a new limit', () => {
  it.each([
    ['drop-oldest', [5, 6], [2, 3, 4]],
    ['replace-newest', [2, 6], [4, 5, 3]],
    ['drop-incoming', [2, 3], [4, 5, 6]],
  ])('that is lower drops by %s, in the order of arrival', (overflow, kept, gone) => {
    const { queue, dropped } = make(4, overflow, [2, 3, 4, 5]);
    queue.limit = 2;
    queue.push(6);
    expect([queue.limit, queue.isFull, dropped]).toEqual([2, true, gone]);
    expectItems(queue, kept);
  });

  it('keeps a window with no onDrop sliding, and an iterator going while nothing is dropped', () => {
    const queue = new BoundedQueue({ limit: 3, overflow: 'drop-oldest' });
    queue.push(1, 2, 3, 4);
    const iterator = queue.values();
    queue.limit = 5;
    expect([...iterator]).toEqual([2, 3, 4]);
    for (const n of [5, 6, 7]) queue.push(n);
    expectItems(queue, [3, 4, 5, 6, 7]);
    queue.limit = 1;
    queue.push(8);
    expectItems(queue, [8]);
  });

  it('shows a callback the items after its ring has shrunk', () => {
    const { queue } = make(9, 'throw', [1, 2, 3]);
    const seen = queue.map((n, i) => (i === 0 && ((queue.limit = 3), queue.set(1, 7)), n));
    expect(seen).toEqual([1, 7, 3]);
  });

  it('is refused below the length under throw, and when it is no size', () => {
    const { queue } = make(4, 'throw', [1, 2, 3]);
    expect(() => (queue.limit = 2)).toThrow(
      new RangeError('Cannot set limit to 2: expected 3 to 67108864'),
    );
    expect(() => (make(4, 'throw', []).queue.limit = 0)).toThrow(RangeError);
    expect(() => (make(4, 'drop-oldest', []).queue.limit = 0)).toThrow(RangeError);
    expect(() => (queue.limit = '5')).toThrow(TypeError);
    expect([queue.limit, queue.toArray()]).toEqual([4, [1, 2, 3]]);
  });
});

describe.each(POLICIES)('under %s', (overflow) => {
  it('leaves the same items after pushAll, whether or not anyone hears the drops', () => {
    for (const start of [[], [-1], [-1, -2, -3]]) {
      for (const count of range(9)) {
        const silent = new BoundedQueue({ limit: 3, overflow });
        silent.pushAll(start);
        silent.pushAll(range(count).values());
        expectItems(silent, make(3, overflow, [...start, ...range(count)]).queue.toArray());
      }
    }
  });

  it('keeps the right items of a long input under a large limit', () => {
    for (const count of [35_000, 70_000, 110_000]) {
      const silent = new BoundedQueue({ limit: 40_000, overflow });
      silent.pushAll(range(count));
      expectItems(silent, make(40_000, overflow, range(count)).queue.toArray());
    }
  });

  it('does not keep what pushAll will drop while it reads, and is still all or nothing', async () => {
    const queue = new BoundedQueue({ limit: 3, overflow });
    const references = range(50).map(() => new WeakRef({}));
    const items = references.map((reference) => reference.deref());
    await countSurvivors([]);
    let alive;
    function* input() {
      while (items.length > 0) yield items.pop();
      globalThis.gc();
      alive = references.filter((reference) => reference.deref()).length;
      throw new Error('late');
    }
    expect(() => queue.pushAll(input())).toThrow('late');
    expect([alive <= 4, queue.length]).toEqual([true, 0]);
  });

  it('refuses input that raises the limit, since it has already dropped for the old one', () => {
    const queue = new BoundedQueue({ limit: 1, overflow });
    function* input() {
      yield* [1, 2];
      queue.limit = 2;
    }
    expect(errorOf(() => queue.pushAll(input()))).toStrictEqual(CHANGED);
  });

  it.each([Object.freeze, deepFreeze])(
    'does all or none of an edit when full and frozen (%#)',
    (freeze) => {
      const edits = [
        (q) => q.push(9),
        (q) => q.push(8, 9),
        (q) => q.pushEvict(9),
        (q) => q.unshift(9),
        (q) => (q.limit = 1),
      ];
      for (const edit of edits) {
        const [frozen, twin] = range(2).map(() => new BoundedQueue({ limit: 2, overflow }));
        for (const queue of [frozen, twin]) queue.push(1, 2);
        try {
          edit(freeze(frozen));
          edit(twin);
        } catch (error) {
          expect(error).toBeInstanceOf(TypeError);
        }
        expectItems(frozen, twin.toArray());
      }
    },
  );
});

it.each([() => new Deque(), () => new BoundedQueue({ limit: 9 })])(
  'refuses input that clears the queue, though it drains some other one (%#)',
  (create) => {
    const [queue, other] = [create(), create()];
    queue.push(1);
    other.push(2);
    function* input() {
      queue.clear();
      yield* other.drain();
    }
    expect(errorOf(() => queue.pushAll(input()))).toStrictEqual(CHANGED);
    other.push(3);
    expect(queue.pushAll(other.drain())).toBe(1);
  },
);
