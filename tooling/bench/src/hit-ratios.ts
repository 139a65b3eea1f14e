// How often each cache hits, on traces of real requests. Nothing is timed, so every machine agrees.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { MemoryCache } from '@coll/cache';
import { LRUCache } from 'lru-cache';
import { table } from './report.js';

export interface HitRow {
  trace: string;
  requests: number;
  limit: number;
  /** The misses of a `MemoryCache` with its default policy. */
  misses: number;
  /** Those of lru-cache. */
  rivalMisses: number;
}

const SUFFIX = '.keys.gz';
const KEY_BYTES = 4;
const LIMITS = [250, 1000, 4000];

/** The keys of a trace: gzipped, with one big-endian 32-bit integer for each request. */
export function readKeys(file: string): Int32Array {
  const failed = `Cannot read ${file}: expected gzipped 32-bit keys`;
  let bytes: Buffer;
  try {
    bytes = gunzipSync(readFileSync(file));
  } catch (cause) {
    throw new Error(`${failed} (${(cause as Error).message})`, { cause });
  }
  if (bytes.length === 0 || bytes.length % KEY_BYTES !== 0) {
    throw new Error(`${failed}, but it holds ${bytes.length} bytes`);
  }
  // Keys that were written as text would otherwise pass for numbers, four characters at a time.
  if (bytes.every(isText)) throw new Error(`${failed}, but it holds text`);
  return Int32Array.from({ length: bytes.length / KEY_BYTES }, (_, i) =>
    bytes.readInt32BE(i * KEY_BYTES),
  );
}

function isText(byte: number): boolean {
  return (byte >= 0x20 && byte < 0x7f) || '\t\n\r'.includes(String.fromCharCode(byte));
}

/** Asks for each key, and stores it on a miss. */
export function countMisses(
  keys: Int32Array,
  cache: { get(key: number): true | undefined; set(key: number, value: true): unknown },
): number {
  let misses = 0;
  for (const key of keys) {
    if (cache.get(key)) continue;
    misses++;
    cache.set(key, true);
  }
  return misses;
}

/** A row for each limit, on each `.keys.gz` trace in a folder. */
export function measureHits(traces: string | undefined): HitRow[] {
  if (traces === undefined) return [];
  const files = readdirSync(traces).filter((file) => file.endsWith(SUFFIX));
  return files.sort().flatMap((file) => {
    const keys = readKeys(join(traces, file));
    return LIMITS.map((limit) => ({
      trace: file.slice(0, -SUFFIX.length),
      requests: keys.length,
      limit,
      misses: countMisses(keys, new MemoryCache<number, true>({ limit })),
      rivalMisses: countMisses(keys, new LRUCache<number, true>({ max: limit })),
    }));
  });
}

export function hitTable(rows: HitRow[]): string {
  if (rows.length === 0) return '';
  const shares = rows.map(({ misses, rivalMisses }) => misses / rivalMisses);
  const summary = (label: string, share: number): string[] => [label, '', '', '', share.toFixed(3)];
  return table(
    ['Trace', 'Limit', 'MemoryCache hits', 'lru-cache hits', 'Our misses over its'],
    [
      ...rows.map(({ trace, requests, limit, misses, rivalMisses }, i) => [
        trace,
        limit.toLocaleString('en-US'),
        ...[misses, rivalMisses].map((count) => `${(100 - (100 * count) / requests).toFixed(2)}%`),
        shares[i].toFixed(3),
      ]),
      summary('**Mean**', shares.reduce((sum, share) => sum + share) / shares.length),
      summary('**Worst**', Math.max(...shares)),
    ],
  );
}
