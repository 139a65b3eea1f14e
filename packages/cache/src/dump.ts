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
  // Both clocks are read together, or the work between them would be added to each lifetime.
  const time = Date.now();
  const now = engine.isTimed ? engine.now() : 0;
  const entries = engine
    .rows(engine.policy.entriesByWorth(), now)
    .map(([key, value, , deadline, writeTime]) => ({
      key,
      value,
      ttl: deadline < Infinity ? deadline - now : null,
      age: engine.writeTimes ? Math.max(now - writeTime, 0) : 0,
    }));
  return { format: 1, time, entries };
}

/** @param stored Gives a key or a value as the cache is to hold it. */
export function restore<K, V>(
  engine: Engine<K, V>,
  dump: CacheDump<K, V>,
  stored: <X>(given: X) => X,
): void {
  checkDump(dump);
  const { time, entries } = dump;
  const now = engine.isTimed || entries.some(({ ttl }) => ttl !== null) ? engine.now() : 0;
  const elapsed = Math.max(Date.now() - time, 0);
  const live: Row<K, V>[] = [];
  for (const entry of entries) {
    const [key, value] = [stored(entry.key), stored(entry.value)];
    const ttl = (entry.ttl ?? Infinity) - elapsed;
    if (ttl <= 0) continue;
    live.push([key, value, engine.weigh(value, key), now + ttl, now - entry.age - elapsed]);
  }
  engine.expire(now);
  const rows = new Map<K, Row<K, V>>();
  let total = 0;
  for (const row of live) {
    const [key, , weight] = row;
    const isTaken =
      rows.has(key) || engine.find(key, now) !== undefined || engine.loads?.has(key, now);
    if (isTaken || !engine.hasRoom(total + weight, rows.size + 1)) continue;
    total += weight;
    rows.set(key, row);
  }
  // What is added last is evicted last.
  engine.addRows([...rows.values()].reverse());
  engine.finish();
}

function checkDump(dump: CacheDump<unknown, unknown>): void {
  check(Object(dump) === dump, 'a dump', dump, 'an object');
  const { format, time, entries } = dump;
  check(format === 1, 'format', format, '1');
  checkTime('time', time);
  check(Array.isArray(entries), 'entries', entries, 'an array');
  for (const [index, entry] of entries.entries()) {
    const name = `entries[${index}]`;
    // It may have no `value`, since JSON leaves out `undefined`.
    check('key' in Object(entry), name, entry, 'an object with a key');
    if (entry.ttl !== null) checkTime(`${name}.ttl`, entry.ttl);
    checkTime(`${name}.age`, entry.age);
  }
}

function checkTime(name: string, time: number): void {
  check(Number.isFinite(time) && time >= 0, name, time, 'a finite number from 0');
}

function check(isValid: boolean, name: string, value: unknown, expected: string): void {
  if (isValid) return;
  throw new TypeError(`Cannot restore ${describe(value)} as ${name}: expected ${expected}`);
}
