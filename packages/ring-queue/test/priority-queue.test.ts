import { inspect } from 'node:util';
import { equalityTester, PriorityQueue } from '@coll/ring-queue';
import { effect, isReactive, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import cloneDeep from 'lodash/cloneDeep.js';
import { describe, expect, it } from 'vitest';
import {
  CHANGED,
  countSurvivors,
  errorOf,
  range,
  slotsOf,
} from '../../../tooling/conformance/suite/assertions.js';
import { FREEZES } from '../../core/test/deep-freeze.js';

const boom = new Error('boom');
const ORDERS = [
  ['priority', { priority: (job) => job.rank }],
  ['compare', { compare: (a, b) => a.rank - b.rank }],
];
const jobs = (...ranks) => ranks.map((rank, id) => ({ rank, id }));
const ranks = (queue) => [...queue].map((job) => job.rank);
const scattered = (length) => Array.from({ length }, (_, i) => (i * 7919) % length);

describe.each(ORDERS)('a PriorityQueue by %s', (_, options) => {
  it('lets equals leave in the order they came', () => {
    const queue = new PriorityQueue([], options);
    for (const name of 'abcde') queue.push({ name, rank: 1 });
    expect([...queue.drain()].map(({ name }) => name).join('')).toBe('abcde');
  });

  it('gives a clone priorities and arrivals of its own', () => {
    const queue = new PriorityQueue(jobs(2, 1, 2, 1, 2, 3), options);
    const before = queue.toArray();
    const copy = queue.clone();
    copy.shift();
    copy.push(...jobs(0, 2));
    copy.shift();
    expect([...queue.drain()]).toEqual(before);
  });

  it('fails an iterator after any two edits', () => {
    const edits = [
      (queue) => queue.push({ rank: 2 }),
      (queue) => queue.shift(),
      (queue) => queue.refresh(queue.first()),
      (queue) => queue.clear(),
    ];
    for (const first of edits) {
      for (const second of edits) {
        const queue = new PriorityQueue(jobs(1, 2, 3), options);
        const iterator = queue.values();
        first(queue);
        second(queue);
        expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
      }
    }
  });

  it('gives back the room of a burst as it drains, in a few steps', () => {
    const queue = new PriorityQueue(jobs(...range(30_000)), options);
    const rooms = [slotsOf(queue)];
    while (queue.shift()) if (queue.length % 1000 === 0) rooms.push(slotsOf(queue));
    const [full, halfFull, empty] = [rooms[0], rooms[15], rooms.at(-1)];
    expect(halfFull).toBe(full);
    expect(empty).toBeLessThan(full / 10);
    expect(new Set(rooms).size).toBeLessThan(6);
  });

  it('keeps its room while it ebbs and flows by a few hundred, until it is cleared', () => {
    const queue = new PriorityQueue(jobs(...range(600)), options);
    const full = slotsOf(queue);
    while (queue.length > 1) queue.shift();
    expect(slotsOf(queue)).toBe(full);
    queue.clear();
    expect(slotsOf(queue)).toBe(slotsOf(new PriorityQueue([], options)));
    queue.pushAll(jobs(...scattered(100)));
    expect(ranks(queue.drain())).toEqual(range(100));
  });

  it('finds an item in any slot, and nothing in the vacant ones', () => {
    for (const length of [15, 16, 17, 32]) {
      const items = jobs(...range(length));
      const queue = new PriorityQueue(items, options);
      queue.shift();
      expect([0, undefined, NaN, items[0]].map((item) => queue.remove(item))).not.toContain(true);
      queue.push(items[0]);
      expect(items.reverse().map((item) => queue.remove(item))).not.toContain(false);
    }
  });

  it('does not keep an item that it was asked to remove, but never had', async () => {
    const queue = new PriorityQueue(jobs(1, 2, 3), options);
    const ref = new WeakRef({ rank: 0 });
    queue.remove(ref.deref());
    expect([await countSurvivors([ref]), queue.length]).toEqual([0, 3]);
  });

  it('takes a slot for each item and its arrival, and one for a priority', () => {
    const queue = new PriorityQueue([], options);
    for (const job of jobs(...range(4096))) queue.push(job);
    expect(slotsOf(queue) / 4096).toBeCloseTo(options.priority ? 3 : 2, 1);
  });

  it('stays in order when a removal must move an item up', () => {
    const items = jobs(10, 50, 20, 60, 70, 30, 25);
    const queue = new PriorityQueue(items, options);
    expect([queue.remove(items[3]), queue.remove(items[3])]).toEqual([true, false]);
    expect(ranks(queue.drain())).toEqual([10, 20, 25, 30, 50, 70]);
  });

  it.each([0, 99])('keeps the rest in order when it removes an item changed to %i', (rank) => {
    const sorted = [1, 2, 3, 4, 5, 6, 7, 8];
    for (const gone of sorted) {
      const items = jobs(...sorted);
      const queue = new PriorityQueue(items, options);
      items[gone - 1].rank = rank;
      queue.remove(items[gone - 1]);
      expect(ranks(queue.drain())).toEqual(sorted.filter((other) => other !== gone));
    }
  });

  it('acts as an array that is kept sorted', () => {
    const kinds = ['push', 'push', 'pushMany', 'again', 'shift', 'remove', 'refresh', 'clone'];
    const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat(6)), {
      maxLength: 120,
      size: 'max',
    });
    const property = fc.property(steps, (steps) => {
      let queue = new PriorityQueue([], options);
      const model = [];
      let id = 0;
      const enter = (job) => {
        model.splice(model.findLastIndex(({ rank }) => rank <= job.rank) + 1, 0, job);
        return job;
      };
      const make = (rank) => enter({ rank, id: id++ });
      const leave = (job) => model.splice(model.indexOf(job), 1)[0];
      for (const [kind, n, rank] of steps) {
        const job = model[n % model.length];
        if (kind === 'push') expect(queue.push(make(rank))).toBe(model.length);
        if (kind === 'pushMany') {
          expect(queue.push(...[rank, n % 7, 3, 0].slice(0, n % 5).map(make))).toBe(model.length);
        }
        if (kind === 'shift') expect(queue.shift()).toBe(model.shift());
        if (kind === 'clone') queue = queue.clone();
        if (kind === 'again' && job) queue.push(enter(job));
        if (kind === 'remove' && job) expect(queue.remove(leave(job))).toBe(true);
        if (kind === 'refresh' && job) {
          if (model.indexOf(job) === model.lastIndexOf(job)) job.rank = rank;
          expect(queue.refresh(enter(leave(job)))).toBe(true);
        }
        expect([queue.length, queue.isEmpty]).toEqual([model.length, model.length === 0]);
        expect(queue.first()).toBe(model[0]);
        expect(queue.toArray().map(({ id }) => id)).toEqual(model.map(({ id }) => id));
      }
    });
    fc.assert(property, { seed: 15, numRuns: 60 });
  });

  it('keeps its order while it grows large and shrinks again', () => {
    const queue = new PriorityQueue([], options);
    for (const rank of scattered(10_000)) queue.push({ rank });
    expect(ranks(queue.drain())).toEqual([...Array(10_000).keys()]);
  });

  it.each([
    ['push', (queue) => queue.push({ rank: 9 })],
    ['shift', (queue) => queue.shift()],
    ['remove', (queue) => queue.remove(queue.first())],
    ['refresh', (queue) => queue.refresh(queue.first())],
    ['clear', (queue) => queue.clear()],
  ])('fails a live iterator after %s, and not a finished one', (_, change) => {
    const queue = new PriorityQueue(jobs(1, 2), options);
    const [live, finished] = [queue.values(), queue.values()];
    expect([live.next().value.rank, ranks(finished)]).toEqual([1, [1, 2]]);
    change(queue);
    expect(() => live.next()).toThrow(CHANGED);
    expect(finished.next()).toEqual({ value: undefined, done: true });
  });

  it('lets an iterator go on after calls that change nothing', () => {
    const queue = new PriorityQueue(jobs(1, 2), options);
    const iterator = queue.values();
    expect([queue.remove({}), queue.refresh({}), queue.push()]).toEqual([false, false, 2]);
    expect(ranks(iterator)).toEqual([1, 2]);
    queue.clear();
    const empty = queue.values();
    queue.clear();
    expect([queue.shift(), ...empty]).toEqual([undefined]);
  });

  it.each([
    ['shift', (queue) => queue.shift()],
    ['remove', (queue, job) => queue.remove(job)],
    ['refresh and shift', (queue, job) => (queue.refresh(job), queue.shift())],
    ['clear', (queue) => queue.clear()],
  ])('lets go of an item that leaves by %s', async (_, leave) => {
    const queue = new PriorityQueue(jobs(1, 2, 3), options);
    const ref = new WeakRef({ rank: 0 });
    queue.push(ref.deref());
    leave(queue, ref.deref());
    expect([await countSurvivors([ref]), ranks(queue).includes(0)]).toEqual([0, false]);
  });

  describe.each(FREEZES)('when %s', (_, freeze) => {
    it.each([
      ['push', (queue) => queue.push({ rank: -1 })],
      ['pushAll', (queue) => queue.pushAll(jobs(...scattered(40)))],
      ['shift', (queue) => queue.shift()],
      ['remove', (queue) => queue.remove(queue.toArray()[3])],
      ['refresh', (queue) => queue.refresh(queue.first())],
      ['clear', (queue) => queue.clear()],
    ])('does all of %s or none', (_, change) => {
      const make = () => new PriorityQueue(jobs(0, ...scattered(20)), options);
      const [queue, twin] = [freeze(make()), make()];
      try {
        change(queue);
        change(twin);
      } catch (error) {
        expect(error).toBeInstanceOf(TypeError);
      }
      expect([...queue.clone().drain()]).toEqual(twin.toArray());
    });
  });

  it('shares nothing with a deep clone', () => {
    const queue = new PriorityQueue(jobs(3, 1, 2), options);
    const copy = cloneDeep(queue);
    copy.push({ rank: 0 });
    expect(copy.remove(queue.first())).toBe(false);
    expect([ranks(copy.drain()), ranks(queue)]).toEqual([
      [0, 1, 2, 3],
      [1, 2, 3],
    ]);
  });

  it('is reactive behind Vue, and stores and clones the items themselves', () => {
    const items = jobs(3, 1, 2, 0);
    const raw = new PriorityQueue(items.slice(0, 3), options);
    const queue = reactive(raw);
    let seen;
    const run = effect(() => (seen = ranks(queue)), { scheduler: () => (seen = undefined) });
    const afterwards = (change) => (change(), seen ?? run());
    expect(afterwards(() => queue.push(reactive(items[3])))).toEqual([0, 1, 2, 3]);
    expect(afterwards(() => (reactive(items[3]).rank = 5))).toContain(5);
    expect(afterwards(() => queue.refresh(items[3]))).toEqual([1, 2, 3, 5]);
    expect(afterwards(() => queue.remove(queue.first()))).toEqual([2, 3, 5]);
    expect(afterwards(() => queue.shift())).toEqual([3, 5]);
    expect([...raw, ...queue.clone()].map(isReactive)).toEqual([false, false, false, false]);
  });
});

describe('a priority', () => {
  it('is read as the item enters, and again only by refresh', () => {
    const [a, b, c] = jobs(1, 2, 3);
    const queue = new PriorityQueue([a, b, c], ORDERS[0][1]);
    [a.rank, c.rank] = [Infinity, -Infinity];
    expect(queue.clone().toArray()).toEqual([a, b, c]);
    queue.refresh(a);
    expect(queue.toArray()).toEqual([b, c, a]);
  });

  it.each([
    [NaN, 'NaN'],
    ['1', '"1"'],
    [1n, '1n'],
    [undefined, 'undefined'],
  ])('of %s is refused, with nothing changed', (rank, shown) => {
    const error = new TypeError(`Cannot use ${shown} as a priority: expected a number`);
    const items = jobs(1, 2);
    const queue = new PriorityQueue(items, ORDERS[0][1]);
    expect(() => queue.push({ rank })).toThrow(error);
    expect(() => queue.push({ rank: 0 }, { rank })).toThrow(error);
    items[0].rank = rank;
    expect(() => queue.refresh(items[0])).toThrow(error);
    expect(queue.toArray()).toEqual(items);
  });

  it('lets any value be an item', () => {
    const queue = new PriorityQueue([undefined, NaN, null, 0, NaN], { priority: () => 0 });
    expect([NaN, -0, 'absent'].map((item) => queue.remove(item))).toEqual([true, true, false]);
    expect([...queue.drain()]).toEqual([undefined, null, NaN]);
  });

  it('that changes the queue fails the push, and its change stays', () => {
    const queue = new PriorityQueue([1, 2], { priority: (n) => (n === 9 ? queue.shift() : n) });
    expect(() => queue.push(9)).toThrow(CHANGED);
    expect(queue.toArray()).toEqual([2]);
  });
});

describe('a comparator', () => {
  const EDITS = [
    ['push', (queue) => queue.push(-1)],
    ['pushAll', (queue) => queue.pushAll([5, -1, -2])],
    ['shift', (queue) => queue.shift()],
    ['remove', (queue) => queue.remove(3)],
    ['refresh', (queue) => queue.refresh(3)],
  ];

  /** Runs `check` on a new queue for each comparison of `edit`, in which `trap` is then sprung. */
  function atEachComparison(edit, trap, check) {
    for (let at = 0; ; at++) {
      let left = Infinity;
      const compare = (a, b) => (left-- === 0 && trap(queue), a - b);
      const queue = new PriorityQueue(scattered(31), { compare });
      left = at;
      try {
        edit(queue);
      } catch (error) {
        check(queue, error);
        continue;
      }
      return expect([at > 1, left]).toEqual([true, 0]);
    }
  }

  it.each(EDITS)('that throws in the middle of %s changes nothing', (_, edit) => {
    const fail = () => {
      throw boom;
    };
    atEachComparison(edit, fail, (queue, error) => {
      expect([error, ...queue.drain()]).toEqual([boom, ...Array(31).keys()]);
    });
  });

  it.each(EDITS)('that changes the queue fails %s, and its change stays', (_, edit) => {
    const grow = (queue) => queue.push(31);
    atEachComparison(edit, grow, (queue, error) => {
      expect([error, ...queue.drain()]).toEqual([CHANGED, ...Array(32).keys()]);
    });
  });

  it('that answers true or false is refused, with nothing changed', () => {
    const queue = new PriorityQueue([3], { compare: (a, b) => a > b });
    for (const push of [() => queue.push(1), () => queue.push(4), () => queue.pushAll([3, 1])]) {
      expect(push).toThrow(/^Cannot order by a boolean: expected compare to return a number/);
    }
    expect(queue.toArray()).toEqual([3]);
  });

  it.each([NaN, new Date(NaN)])('that has no place for %s refuses it, first or not', (item) => {
    const queue = new PriorityQueue([], { compare: (a, b) => b - a });
    expect(() => queue.push(item)).toThrow(TypeError);
    queue.push(10, 30);
    expect(() => queue.pushAll([20, item])).toThrow(/expected a key that compare can order$/);
    expect(queue.toArray()).toEqual([30, 10]);
  });

  it('refuses to refresh a date that has become invalid', () => {
    const date = new Date(1);
    const queue = new PriorityQueue([date], { compare: (a, b) => a - b });
    date.setTime(NaN);
    expect(() => queue.refresh(date)).toThrow(TypeError);
  });

  it.each([
    ['NaN for a tie', (a, b) => a - b, [1, 2, Infinity, Infinity]],
    ['bigints', (a, b) => BigInt(a - b), [1, 2, 2, 3]],
    ['undefined for a tie', (a, b) => (a === b ? undefined : a - b), [1, 2, 2, 3]],
    ['a place to NaN', (a, b) => (a || 9) - (b || 9), [1, 2, NaN, NaN]],
    ['true for 1', (a, b) => (a < b ? -1 : a > b), [1, 2, 2, 3]],
  ])('may give %s', (_, compare, sorted) => {
    const queue = new PriorityQueue(sorted.toReversed(), { compare });
    expect([...queue.drain()]).toEqual(sorted);
  });

  it('orders the whole queue anew on one refresh', () => {
    const items = jobs(...scattered(50));
    const queue = new PriorityQueue(items, ORDERS[1][1]);
    for (const job of items) job.rank = 49 - job.rank;
    queue.refresh(items[7]);
    expect(ranks(queue.drain())).toEqual([...Array(50).keys()]);
  });
});

describe('a PriorityQueue with no options', () => {
  it('orders each of the four kinds, and takes another once it is empty', () => {
    const queue = new PriorityQueue();
    for (const sorted of [
      [-Infinity, 2, 10],
      ['10', '2', 'a'],
      [new Date(1), new Date(2), new Date(10)],
      [2n, 2n ** 70n, 2n ** 70n + 1n],
    ]) {
      queue.push(sorted[2]);
      const copy = queue.clone();
      copy.push(sorted[0], sorted[1]);
      expect([[...copy.drain()], queue.shift()]).toEqual([sorted, sorted[2]]);
    }
  });

  it.each([
    [[1, '2']],
    [['1', 2]],
    [[1, 2n]],
    [[1, new Date(1)]],
    [[NaN]],
    [[{}]],
    [[new Date(NaN)]],
  ])('refuses %o', (items) => {
    const queue = new PriorityQueue();
    expect(() => queue.pushAll(items)).toThrow(/^Cannot sort by .* the compare option$/);
    expect(queue.length).toBe(0);
    expect(() => items.forEach((item) => queue.push(item))).toThrow(TypeError);
    expect(queue.toArray()).toEqual(items.slice(0, -1));
  });

  it('stores a date as its time, until refresh', () => {
    const [early, late] = [new Date(1), new Date(2)];
    const queue = new PriorityQueue([early, late]);
    early.setTime(3);
    expect(queue.first()).toBe(early);
    queue.refresh(early);
    expect(queue.first()).toBe(late);
  });

  it('reads bulk input to its end first, be it the queue itself or its drain', () => {
    const queue = new PriorityQueue([2, 1]);
    expect([queue.pushAll(queue), queue.pushAll(queue.drain())]).toEqual([4, 4]);
    function* meddling() {
      yield queue.shift();
    }
    expect(() => queue.pushAll(meddling())).toThrow(CHANGED);
    expect(queue.toArray()).toEqual([1, 2, 2]);
  });

  it('shows its items in order to JSON, a template and console.log', () => {
    const queue = new PriorityQueue([3, 1, 2]);
    expect([JSON.stringify(queue), `${queue}`]).toEqual(['[1,2,3]', '1,2,3']);
    expect(inspect(queue)).toBe('PriorityQueue(3) [ 1, 2, 3 ]');
    expect(inspect(queue, { maxArrayLength: 1 })).toBe('PriorityQueue(3) [ 1, ... 2 more items ]');
    expect(inspect({ queue }, { depth: 0 })).toBe('{ queue: [PriorityQueue] }');
  });
});

it('prints a PriorityQueue that holds itself', () => {
  const queue = new PriorityQueue([1], { priority: () => 0 });
  queue.push(queue);
  expect(inspect(queue, { depth: null })).toMatch(/^PriorityQueue\(2\) \[ 1, .?\[Circular\].? \]$/);
  expect(`${queue}`).toBe('1,');
});

it.each([
  [[[], { priority: Number, compare: Number }], 'Cannot use options "priority" and "compare"'],
  [[[], { priority: 1 }], 'Cannot use 1 as option "priority": expected a function'],
  [[[], { compare: 1 }], 'Cannot use 1 as option "compare": expected a function'],
  [[{ priority: Number }], 'Cannot read items from [object]: expected an iterable'],
])('refuses to make a PriorityQueue from %o', (args, message) => {
  expect(() => new PriorityQueue(...args)).toThrow(message);
});

it('judges two queues by their items in order, with equalityTester', () => {
  expect.addEqualityTesters([equalityTester]);
  const queue = new PriorityQueue([3, 0, 2, 1]);
  queue.shift();
  expect(queue).toEqual(new PriorityQueue([1, 2, 3]));
  expect(queue).not.toEqual(new PriorityQueue([1, 2, 3], { priority: (n) => -n }));
});

it('takes items of another kind once it is empty, but not two kinds in one batch', () => {
  const queue = new PriorityQueue([2, 1]);
  queue.clear();
  queue.pushAll(['b', 'a']);
  expect([...queue.drain()]).toEqual(['a', 'b']);
  queue.push(1);
  expect(() => queue.pushAll([2, 'a'])).toThrow(TypeError);
  expect(queue.toArray()).toEqual([1]);
});

it('orders dates by the time that they had as they entered', () => {
  const dates = [3, 1, 2].map((time) => new Date(time));
  const queue = new PriorityQueue(dates);
  dates[2].setTime(9);
  expect([...queue.drain()]).toEqual([dates[1], dates[2], dates[0]]);
});

it('removes whichever of 0 and -0 would leave first', () => {
  const queue = new PriorityQueue([5, 6, 0, -0], {
    priority: (n) => (Object.is(n, -0) ? 7 : n || 8),
  });
  queue.remove(0);
  expect(queue.toArray()).toEqual([5, 6, 0]);
});

it.each(ORDERS)('ends a loop at a refresh, by %s', (_, options) => {
  const all = jobs(1, 2, 3);
  const queue = new PriorityQueue(all, options);
  const loop = queue[Symbol.iterator]();
  loop.next();
  queue.refresh(all[0]);
  expect(() => loop.next()).toThrow(CHANGED);
});

describe('a comparator that gives NaN', () => {
  const unordered = (shown) =>
    new TypeError(`Cannot sort by ${shown}: expected a key that compare can order`);
  const byRank = (a, b) => a.rank - b.rank;

  it('has an item that it cannot order refused, with nothing changed', () => {
    const queue = new PriorityQueue([1, 2, 3], { compare: (a, b) => a - b });
    expect(() => queue.push('n/a')).toThrow(unordered('"n/a"'));
    expect(() => queue.push(0, 'n/a')).toThrow(unordered('"n/a"'));
    expect(queue.toArray()).toEqual([1, 2, 3]);
    const jobs = new PriorityQueue([{ rank: 1 }, { rank: 2 }], { compare: byRank });
    expect(() => jobs.push({})).toThrow(unordered('[object]'));
    expect(jobs.length).toBe(2);
  });

  it('still lets every item leave, after one has been spoilt in place', () => {
    const jobs = [1, 2, 3, 4, 5].map((rank) => ({ rank }));
    const queue = new PriorityQueue(jobs, { compare: byRank });
    delete jobs[2].rank;
    expect(new Set(queue.drain())).toEqual(new Set(jobs));
  });
});
