import { getEventListeners } from 'node:events';
import { AsyncPool, PoolBusyError } from '@coll/pool';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The states from which each callback may be called on an item. */
const MAY_FOLLOW = {
  loan: ['new', 'valid', 'clean'],
  reset: ['returned'],
  validate: ['new', 'valid', 'clean', 'returned'],
  dispose: ['new', 'valid', 'clean', 'returned', 'bad', 'late'],
};

async function play({ limit, floor, hooks, fates, borrowers, evictions, disposeAt, ...limits }) {
  const { idleTimeout, maxWaiting, maxLifetime = Infinity } = limits;
  const [items, broken, thrown, heard, served, signals] = [[], [], [], [], [], []];
  let [places, lent, turn, pending] = [0, 0, 0, borrowers.length];
  const check = (holds, rule) => holds || broken.push(rule);
  const min = Math.min(floor, limit);
  const isOld = ({ born }) => performance.now() >= born + maxLifetime;
  const isLiving = ({ state, evicted }) => !evicted && !/bad|dispose|gone|late/.test(state);

  function enter(item, step) {
    const skipped = step === 'loan' && !hooks.includes('reset') && item.state === 'returned';
    check(skipped || MAY_FOLLOW[step].includes(item.state), `${step} after ${item.state}`);
    item.state = step;
  }
  /** Ends a callback by the next fate: at once or late, and well or badly. */
  function run(finish, isHeard = () => true) {
    const { delay, fails, falsy } = fates[turn++ % fates.length];
    const end = () => {
      const result = finish(fails, falsy);
      if (fails && !isHeard()) throw new Error('too late');
      if (fails) throw thrown[thrown.push(new Error(`failure ${thrown.length}`)) - 1];
      return result;
    };
    return delay === undefined ? end() : sleep(delay).then(end);
  }
  const callbacks = {
    create({ signal } = {}) {
      check(++places <= limit, 'past the limit');
      signal?.addEventListener('abort', () => (places--, thrown.push(signal.reason)));
      const finish = (fails) => {
        const isLate = signal?.aborted;
        if (fails) return isLate || places--;
        return items[items.push({ state: isLate ? 'late' : 'new', born: performance.now() }) - 1];
      };
      return run(finish, () => !signal?.aborted);
    },
    reset(item) {
      enter(item, 'reset');
      return run((fails) => (item.state = fails ? 'bad' : 'clean'));
    },
    validate(item) {
      enter(item, 'validate');
      return run((fails, falsy) => (item.state = fails || falsy ? 'bad' : 'valid') === 'valid');
    },
    dispose(item) {
      const expires = isLiving(item) && !isOld(item) && !disposed;
      check(!expires || items.filter(isLiving).length > min, 'expired below min');
      const hasPlace = item.state !== 'late';
      enter(item, 'dispose');
      return run(() => (hasPlace && places--, (item.state = 'gone')));
    },
  };
  const pool = new AsyncPool({
    limit,
    min,
    ...limits,
    onError: (error) => heard.push(error),
    ...Object.fromEntries(['create', 'dispose', ...hooks].map((name) => [name, callbacks[name]])),
  });

  let arrivals = 0;
  let disposed = false;
  async function borrow({ at, timeout, abortAfter, hold, discards }) {
    await sleep(at);
    const arrival = arrivals++;
    const controller = new AbortController();
    if (abortAfter !== undefined) setTimeout(() => controller.abort('aborted'), abortAfter);
    signals.push(controller.signal);
    const work = async (item) => {
      served.push(arrival);
      if (hooks.includes('validate')) check(/new|valid/.test(item.state), 'lent unvalidated');
      check(!item.evicted, 'lent after evict');
      check(!isOld(item) || item.state === 'new', 'lent again after maxLifetime');
      enter(item, 'loan');
      check(++lent <= pool.inUse, 'a loan is not counted');
      await sleep(hold);
      lent--;
      item.state = discards ? 'bad' : 'returned';
      if (discards) pool.discard(item);
    };
    const [{ waiting }, taken] = [pool, places];
    const borrowing = pool.use(work, { timeout, signal: controller.signal }).catch((error) => {
      if (thrown.includes(error)) heard.push(error);
      else if (error instanceof PoolBusyError) check(waiting + taken >= limit + maxWaiting, 'busy');
      else if (error instanceof TypeError) check(disposed, 'refused by an open pool');
      else if (error.name === 'TimeoutError') check(timeout !== undefined, 'a stray timeout');
      else check(error === 'aborted', String(error));
    });
    check(!(pool.waiting + pool.inUse > limit + maxWaiting), 'past maxWaiting');
    await borrowing;
    pending--;
  }
  let emptied = false;
  const dispose = () => {
    disposed = true;
    void pool.dispose().then(() => (emptied = check(places === 0, 'resolved early')));
  };

  const evict = (n) => {
    const item = items[n % items.length];
    if (!item) return;
    const wasLiving = isLiving(item);
    item.evicted = true;
    // The timer of its lifetime may be due in this same millisecond.
    check(pool.evict(item) === wasLiving || isOld(item), 'a wrong answer from evict');
  };

  borrowers.forEach(borrow);
  for (const { at, n } of evictions) setTimeout(evict, at, n);
  if (disposeAt !== undefined) setTimeout(dispose, disposeAt);
  await vi.runAllTimersAsync();
  expect([pending, pool.waiting, pool.inUse, pool.idle]).toEqual([0, 0, 0, places]);
  if (idleTimeout !== undefined) expect(places).toBeLessThanOrEqual(min);
  if (maxLifetime < Infinity) expect(places).toBe(0);
  dispose();
  await vi.runAllTimersAsync();

  expect([broken, emptied]).toEqual([[], true]);
  expect(served).toEqual(served.toSorted((a, b) => a - b));
  expect(items.filter(({ state }) => state !== 'gone')).toEqual([]);
  expect(heard.map(String).sort()).toEqual(thrown.map(String).sort());
  expect(signals.flatMap((signal) => getEventListeners(signal, 'abort'))).toEqual([]);
}

it('an AsyncPool keeps its limit, serves all who stay and disposes of each item once', async () => {
  const maybe = (max) => fc.option(fc.nat(max), { nil: undefined, freq: 2 });
  const rarely = fc.nat(4).map((n) => n === 4);
  const schedules = fc.record({
    limit: fc.constantFrom(1, 2, 3, Infinity),
    floor: fc.constantFrom(0, 0, 1, 2),
    idleTimeout: maybe(10),
    createTimeout: maybe(10),
    maxWaiting: maybe(3),
    maxLifetime: maybe(30),
    evictions: fc.array(fc.record({ at: fc.nat(60), n: fc.nat(9) })),
    disposeAt: maybe(80),
    hooks: fc.subarray(['reset', 'validate']),
    fates: fc.array(fc.record({ delay: maybe(9), fails: rarely, falsy: rarely }), { minLength: 7 }),
    borrowers: fc.array(
      fc.record({
        at: fc.nat(50),
        timeout: maybe(20),
        abortAfter: maybe(20),
        hold: fc.nat(8),
        discards: rarely,
      }),
      { maxLength: 25, size: 'max' },
    ),
  });
  await fc.assert(fc.asyncProperty(schedules, play), { seed: 15, numRuns: 600 });
});
