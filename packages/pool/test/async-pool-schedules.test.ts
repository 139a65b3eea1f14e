import { getEventListeners } from 'node:events';
import { AsyncPool } from '@coll/pool';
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
  dispose: ['new', 'valid', 'clean', 'returned', 'bad'],
};

async function play({ limit, floor, idleTimeout, hooks, fates, borrowers, evictions, disposeAt }) {
  const [items, broken, thrown, heard, served, signals] = [[], [], [], [], [], []];
  let [places, lent, turn, pending] = [0, 0, 0, borrowers.length];
  const check = (holds, rule) => holds || broken.push(rule);
  const min = Math.min(floor, limit);
  const isLiving = ({ state, evicted }) => !evicted && !/bad|dispose|gone/.test(state);

  function enter(item, step) {
    const skipped = step === 'loan' && !hooks.includes('reset') && item.state === 'returned';
    check(skipped || MAY_FOLLOW[step].includes(item.state), `${step} after ${item.state}`);
    item.state = step;
  }
  /** Ends a callback by the next fate: at once or late, and well or badly. */
  function run(finish) {
    const { delay, fails, falsy } = fates[turn++ % fates.length];
    const end = () => {
      const result = finish(fails, falsy);
      if (fails) throw thrown[thrown.push(new Error(`failure ${thrown.length}`)) - 1];
      return result;
    };
    return delay === undefined ? end() : sleep(delay).then(end);
  }
  const callbacks = {
    create() {
      check(++places <= limit, 'past the limit');
      return run((fails) => (fails ? places-- : items[items.push({ state: 'new' }) - 1]));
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
      const expires = isLiving(item) && !disposed;
      check(!expires || items.filter(isLiving).length > min, 'expired below min');
      enter(item, 'dispose');
      return run(() => (places--, (item.state = 'gone')));
    },
  };
  const pool = new AsyncPool({
    limit,
    min,
    idleTimeout,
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
      enter(item, 'loan');
      check(++lent <= pool.inUse, 'a loan is not counted');
      await sleep(hold);
      lent--;
      item.state = discards ? 'bad' : 'returned';
      if (discards) pool.discard(item);
    };
    await pool.use(work, { timeout, signal: controller.signal }).catch((error) => {
      if (thrown.includes(error)) heard.push(error);
      else if (error instanceof TypeError) check(disposed, 'refused by an open pool');
      else if (error.name === 'TimeoutError') check(timeout !== undefined, 'a stray timeout');
      else check(error === 'aborted', String(error));
    });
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
    check(pool.evict(item) === wasLiving, 'a wrong answer from evict');
  };

  borrowers.forEach(borrow);
  for (const { at, n } of evictions) setTimeout(evict, at, n);
  if (disposeAt !== undefined) setTimeout(dispose, disposeAt);
  await vi.runAllTimersAsync();
  expect([pending, pool.waiting, pool.inUse, pool.idle]).toEqual([0, 0, 0, places]);
  if (idleTimeout !== undefined) expect(places).toBeLessThanOrEqual(min);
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
  await fc.assert(fc.asyncProperty(schedules, play), { seed: 15, numRuns: 400 });
});
