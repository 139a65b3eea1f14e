import { describe } from '@coll/core/kit';
import type { Engine } from './engine.js';
import type { Row } from './entries.js';

/** What `dump` gives and `restore` takes. It is a stored format, which every later release reads. */
export interface CacheDump<K, V> {
  format: 1;
  /** When it was made, by `Date.now()`. */
  time: number;
  /** Those most worth keeping come first. */
  entries: {
    key: K;
    value: V;
    /** The milliseconds that were left, or `null` for no end. */
    ttl: number | null;
    /** The milliseconds since it was written, or 0 in a cache without `refreshAfter`. */
    age: number;
  }[];
}

export function dump<K, V>(engine: Engine<K, V>): CacheDump<K, V> {
  const now = engine.writeTimes ? engine.now() : engine.time();
  const entries = engine
    .rows(engine.policy.entriesByWorth(), now)
    .map(([key, value, , deadline, writeTime]) => ({
      key,
      value,
      ttl: deadline < Infinity ? deadline - now : null,
      age: engine.writeTimes ? Math.max(now - writeTime, 0) : 0,
    }));
  return { format: 1, time: Date.now(), entries };
}

/** @param stored Gives a key or a value as the cache is to hold it. */
export function restore<K, V>(
  engine: Engine<K, V>,
  dump: CacheDump<K, V>,
  stored: <X>(given: X) => X,
): void {
  const entries = readDump(dump).filter(({ ttl }) => ttl > 0);
  const weights = entries.map(({ key, value }) => engine.weigh(stored(value), stored(key)));
  const isTimed = engine.isTimed || entries.some(({ ttl }) => ttl < Infinity);
  const now = isTimed ? engine.now() : 0;
  engine.expire(now);
  const rows = new Map<K, Row<K, V>>();
  let total = 0;
  entries.forEach(({ key, value, ttl, age }, index) => {
    const weight = weights[index];
    key = stored(key);
    const isTaken =
      rows.has(key) || engine.find(key, now) !== undefined || engine.loads?.has(key, now);
    if (isTaken || !engine.hasRoom(total + weight, rows.size + 1)) return;
    total += weight;
    rows.set(key, [key, stored(value), weight, now + ttl, now - age]);
  });
  // What is added last is evicted last.
  engine.addRows([...rows.values()].reverse());
  engine.finish();
}

/** Checks a dump, and gives its entries with their times as they are now. */
function readDump<K, V>(dump: CacheDump<K, V>): { key: K; value: V; ttl: number; age: number }[] {
  check(Object(dump) === dump, 'a dump', dump, 'an object');
  const { format, time, entries } = dump;
  check(format === 1, 'format', format, '1');
  const elapsed = Math.max(Date.now() - readTime('time', time), 0);
  check(Array.isArray(entries), 'entries', entries, 'an array');
  return Array.from(entries, (entry, index) => {
    const name = `entries[${index}]`;
    // It may have no `value`, since JSON leaves out `undefined`.
    check('key' in Object(entry), name, entry, 'an object with a key');
    const { key, value, ttl, age } = entry;
    return {
      key,
      value,
      ttl: ttl === null ? Infinity : readTime(`${name}.ttl`, ttl) - elapsed,
      age: readTime(`${name}.age`, age) + elapsed,
    };
  });
}

function readTime(name: string, time: number): number {
  check(Number.isFinite(time) && time >= 0, name, time, 'a finite number from 0');
  return time;
}

function check(isValid: boolean, name: string, value: unknown, expected: string): void {
  if (isValid) return;
  throw new TypeError(`Cannot restore ${describe(value)} as ${name}: expected ${expected}`);
}
