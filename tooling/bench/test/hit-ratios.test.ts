import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { MemoryCache } from '@coll/cache';
import { describe, expect, it, onTestFinished } from 'vitest';
import { countMisses, hitTable, measureHits, readKeys } from '../src/hit-ratios.js';

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'coll-hits-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  return folder;
}

const traceOf = (keys) => gzipSync(Buffer.from(Int32Array.from(keys).buffer).swap32());

it('reads big-endian keys', () => {
  const folder = folderOf({ 'a.keys.gz': gzipSync(Buffer.from('00000102ffffffff', 'hex')) });
  expect([...readKeys(join(folder, 'a.keys.gz'))]).toEqual([258, -1]);
});

it('makes a row for each limit of each trace, and passes over other files', () => {
  const pass = Array.from({ length: 300 }, (_, i) => i + 1);
  const folder = folderOf({ 'shop.keys.gz': traceOf([0, 0, ...pass, 0]), 'edits.json.gz': '' });
  const rows = hitTable(measureHits(folder)).replace(/ +/g, ' ').split('\n').slice(2);
  expect(rows).toEqual([
    '| shop | 250 | 0.66% | 0.33% | 0.997 |',
    '| shop | 1,000 | 0.66% | 0.66% | 1.000 |',
    '| shop | 4,000 | 0.66% | 0.66% | 1.000 |',
    '| **Mean** | | | | 0.999 |',
    '| **Worst** | | | | 1.000 |',
  ]);
  expect(hitTable(measureHits(undefined))).toBe('');
});

it.each([
  ['not gzipped', 'plain'],
  ['cut short', traceOf([1, 2, 3]).subarray(0, 15)],
  ['empty', gzipSync('')],
  ['not whole keys', gzipSync(Buffer.alloc(5))],
  ['keys written as text', gzipSync('123\r\n45\n')],
])('names a trace that is %s', (_, bytes) => {
  const folder = folderOf({ 'bad.keys.gz': bytes });
  expect(() => measureHits(folder)).toThrow(/bad\.keys\.gz: expected gzipped 32-bit keys/);
});

const traces =
  process.env.COLL_TRACES ?? fileURLToPath(new URL('../../../../shared/traces', import.meta.url));
const LRU_HITS = { 'orm-busy': ['59.40', '79.57', '85.11'], web07: ['40.61', '50.41', '60.82'] };
const fileOf = (name) => join(traces, `${name}.keys.gz`);
const hasTraces = Object.keys(LRU_HITS).every((name) => existsSync(fileOf(name)));
if (!hasTraces) console.warn('The real cache traces were not replayed. Set COLL_TRACES.');

describe.runIf(hasTraces)('on the real traces', () => {
  it.each(Object.entries(LRU_HITS))("'lru' hits as an exact LRU does on %s", (name, expected) => {
    const keys = readKeys(fileOf(name));
    const hits = [250, 1000, 4000].map(
      (limit) => 1 - countMisses(keys, new MemoryCache({ limit, policy: 'lru' })) / keys.length,
    );
    expect(hits.map((share) => (share * 100).toFixed(2))).toEqual(expected);
  });

  it("'auto' misses 5% less than lru-cache on average, and never 3% more", () => {
    const rows = measureHits(traces).filter(({ trace }) => trace in LRU_HITS);
    const shares = rows.map(({ misses, rivalMisses }) => misses / rivalMisses);
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeLessThan(0.95);
    expect(Math.max(...shares)).toBeLessThan(1.03);
  });
});
