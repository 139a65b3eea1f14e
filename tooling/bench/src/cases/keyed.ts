import { KeyedCollection } from '@coll/keyed';
import {
  asReleased,
  type Case,
  type Contestant,
  forEach,
  kept,
  random,
  shuffled,
} from '../case.js';

export interface Row {
  key: string | number;
  value: number;
}

interface Keyed {
  readonly length: number;
  at(index: number): Row | undefined;
  push(row: Row): unknown;
  delete(key: Row['key']): boolean;
}

/** What people write by hand. It refuses a duplicate, as ours does. */
class MapBesideArray implements Keyed {
  private readonly byKey = new Map<Row['key'], Row>();
  private readonly rows: Row[] = [];

  get length(): number {
    return this.rows.length;
  }

  at(index: number): Row | undefined {
    return this.rows[index];
  }

  push(row: Row): void {
    if (this.byKey.has(row.key)) throw new Error(`Duplicate key ${row.key}`);
    this.byKey.set(row.key, row);
    this.rows.push(row);
  }

  delete(key: Row['key']): boolean {
    const row = this.byKey.get(key);
    if (row) this.rows.splice(this.rows.indexOf(row), 1);
    return this.byKey.delete(key);
  }
}

export const keyOf = (row: Row): Row['key'] => row.key;

export const BUILDERS: Record<string, (rows: Row[]) => Keyed> = {
  coll: (rows) => fill(new KeyedCollection(keyOf), rows),
  'Map + Array': (rows) => fill(new MapBesideArray(), rows),
};

function fill(keyed: Keyed, rows: Row[]): Keyed {
  for (let i = 0; i < rows.length; i++) keyed.push(rows[i]);
  return keyed;
}

export const stringKey = (n: number): string => `key-${n}`;

export function makeRows(count: number, toKey: (n: number) => Row['key']): Row[] {
  return Array.from({ length: count }, (_, value) => ({ key: toKey(value), value }));
}

export const toMap = (rows: Row[]): Map<Row['key'], Row> =>
  new Map(rows.map((row) => [row.key, row]));

/** A turn starts with cold caches. With one pass, only the faster side would get a warm one too. */
const LOOKUP_PASSES = 3;

function lookingUp(toKey: (n: number) => Row['key']): Record<string, Contestant> {
  return forEach<(rows: Row[]) => { get(key: Row['key']): Row | undefined }>(
    {
      coll: (rows) => new KeyedCollection(keyOf, rows),
      Map: toMap,
    },
    (make) => (size) => {
      const rows = makeRows(size, toKey);
      const keys = shuffled(rows.map(keyOf));
      const keyed = make(rows);
      return () => {
        let total = 0;
        for (let pass = 0; pass < LOOKUP_PASSES; pass++) {
          for (let i = 0; i < keys.length; i++)
            total = (total + (keyed.get(keys[i]) as Row).value) | 0;
        }
        return total;
      };
    },
  );
}

const rivals = ['Map + Array'];

export const KEYED_CASES: Case[] = [
  {
    id: 'keyed-churn',
    title: 'KeyedCollection: delete by key + push, 100k items',
    size: 100_000,
    rows: [{ rivals, target: asReleased(24.5) }],
    contestants: forEach(BUILDERS, (build) => (size) => {
      const rows = makeRows(size, stringKey);
      const keyed = build(rows);
      const roll = random();
      return () => {
        let deleted = 0;
        for (let i = 0; i < 2000; i++) {
          const row = rows[roll() % size];
          deleted += Number(keyed.delete(row.key));
          keyed.push(row);
        }
        return deleted + (keyed.at(size >> 1) as Row).value;
      };
    }),
  },
  {
    id: 'keyed-get-string',
    title: 'KeyedCollection: get, 100k string keys',
    size: 100_000,
    rows: [{ rivals: ['Map'], target: 0.7 }],
    contestants: lookingUp(stringKey),
  },
  {
    id: 'keyed-get-integer',
    title: 'KeyedCollection: get, 100k consecutive integer keys',
    size: 100_000,
    rows: [{ rivals: ['Map'], target: asReleased(1.01) }],
    contestants: lookingUp((n) => n),
  },
  {
    id: 'keyed-build',
    title: 'KeyedCollection: build 100k',
    size: 100_000,
    rows: [{ rivals, target: asReleased(0.68) }],
    scalesBeside: 'Map + Array',
    contestants: forEach(BUILDERS, (build) => (size) => {
      const rows = makeRows(size, stringKey);
      return () => (kept.value = build(rows)).length;
    }),
  },
];
