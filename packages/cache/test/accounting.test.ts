// Seeded runs in which every callback may use the cache, and every value must be accounted for.
import { MemoryCache } from '@coll/cache';
import { expect, it } from 'vitest';
import { dice, POLICIES, range } from './watched.js';

const REFUSAL = new Error('refused');
const TTL = 400;

function check(isTrue, claim) {
  if (!isTrue) throw new Error(`Expected that ${claim}`);
}

async function run(seed, { policy, keyCount, isWeighted, isTimed }) {
  const roll = dice(seed);
  const keys = range(keyCount).map((i) => [i, `key ${i}`, { i }][i % 3]);
  /** The values that were stored and not yet dropped, with their keys. */
  const owed = new Map();
  const pending = [];
  const problems = [];
  const reasons = new Set();
  let [time, depth, isQuiet] = [0, 0, false];

  const newValue = () => ({ weight: isWeighted ? 1 + roll(4) : 1 });
  const note = (error) => error !== REFUSAL && problems.push(error);

  function meddle() {
    if (isQuiet || depth > 2 || roll(10) > 0) return;
    depth++;
    step();
    depth--;
  }

  const cache = new MemoryCache({
    limit: keyCount,
    policy,
    ...(isTimed && { ttl: TTL, refreshAfter: TTL / 4 }),
    now: () => (meddle(), time),
    onError: note,
    ...(isWeighted && { weigh: (value) => (meddle(), value.weight) }),
    onDrop(value, key, reason) {
      reasons.add(reason);
      if (value.isDropped || value.key !== key) note(new Error('A value was dropped wrongly'));
      if (reason === 'expired' && !(value.expires <= time)) note(new Error('It expired early'));
      value.isDropped = true;
      owed.delete(value);
      meddle();
      if (!isQuiet && roll(50) === 0) throw REFUSAL;
    },
  });

  function set(key) {
    const ttl = isTimed ? [TTL, 1 + roll(TTL), Infinity][roll(3)] : Infinity;
    const value = { ...newValue(), key, expires: time + ttl };
    owed.set(value, key);
    cache.set(key, value, { ttl });
  }

  function load(key) {
    const value = { ...newValue(), key };
    const loader = () =>
      new Promise((resolve, reject) => {
        pending.push(() => {
          value.expires = isTimed ? time + TTL : Infinity;
          if (roll(5) === 0) reject(REFUSAL);
          else resolve(value);
        });
        meddle();
      });
    cache.load(key, loader).then((given) => given.key === key || note(given), note);
  }

  function get(key) {
    const value = cache.get(key);
    check(!value || (value.key === key && value.expires > time), 'get gives a good value');
  }

  function step() {
    const key = keys[roll(1 + roll(keyCount))];
    const choice = roll(1000);
    try {
      if (choice < 450) set(key);
      else if (choice < 750) get(key);
      else if (choice < 900) load(key);
      else if (choice < 996) cache.delete(key);
      else if (choice < 999) cache.limit = 1 + roll(roll(2) ? 5 : keyCount * 2);
      else cache.clear();
    } catch (error) {
      note(error);
    }
  }

  function audit() {
    isQuiet = true;
    const { size, weight } = cache;
    const entries = [...cache];
    const held = new Set(entries.map(([, value]) => value));
    check(size === entries.length && size === held.size, 'size counts the entries');
    check(
      weight === entries.reduce((sum, [, value]) => sum + value.weight, 0),
      'weight is the sum',
    );
    check(weight <= cache.limit, 'weight is within the limit');
    for (const [key, value] of entries) {
      check(value.key === key && !value.isDropped && value.expires > time, 'each entry is good');
      owed.set(value, key);
    }
    check(owed.size === held.size, 'each value that was stored is held or was dropped');
    isQuiet = false;
  }

  for (const round of range(3000)) {
    step();
    time += roll(2);
    if (round % 10 > 0) continue;
    // Half of the loads land, all at one time.
    for (const settle of pending.splice(0, (pending.length + 1) >> 1)) settle();
    await null;
    await null;
    audit();
  }
  isQuiet = true;
  cache.clear();
  return { problems, unaccounted: owed.size, reasons: [...reasons].sort() };
}

const SETTINGS = POLICIES.flatMap((policy) =>
  [6, 900].flatMap((keyCount) =>
    [false, true].flatMap((isWeighted) =>
      [false, true].map((isTimed) => ({ policy, keyCount, isWeighted, isTimed })),
    ),
  ),
);

it.each(SETTINGS)('holds each stored value, or has dropped it once: %o', async (settings) => {
  const seen = new Set();
  for (const seed of range(2, 1 + 2 * SETTINGS.indexOf(settings))) {
    const { problems, unaccounted, reasons } = await run(seed, settings);
    expect({ seed, problems, unaccounted }).toEqual({ seed, problems: [], unaccounted: 0 });
    for (const reason of reasons) seen.add(reason);
  }
  expect(seen.size).toBe(settings.isTimed ? 4 : 3);
});
