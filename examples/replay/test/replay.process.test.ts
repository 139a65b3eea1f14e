import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { EDITORS } from '../src/editors.js';
import { readTrace } from '../src/trace.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const sample = readFileSync(here('../sample.json'), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'coll-replay-'));
afterAll(() => rmSync(folder, { recursive: true }));

function replay(content, args = ['trace']) {
  writeFileSync(join(folder, 'trace'), content);
  const env = { ...process.env, INIT_CWD: folder };
  return spawnSync(process.execPath, [here('../dist/main.js'), ...args], { encoding: 'utf8', env });
}

const withPatch = (patch, endContent = '') =>
  JSON.stringify({ startContent: 'ab', endContent, txns: [{ patches: [patch] }] });
const long = 'x'.repeat(300_000);

it.each([
  ['plain', sample],
  ['gzipped', gzipSync(sample)],
  ['with a byte-order mark', `\ufeff${sample}`],
  ['in UTF-16LE', Buffer.from(`\ufeff${sample}`, 'utf16le')],
  ['in UTF-16BE', Buffer.from(`\ufeff${sample}`, 'utf16le').swap16()],
  ['with an insert too long to spread', withPatch([1, 1, long], `a${long}`)],
])('replays a trace %s', (_, content) => {
  const { status, stdout } = replay(content);
  expect(stdout.match(/x {3}text matches/g)).toHaveLength(3);
  expect(status).toBe(0);
});

it('replays a long trace of its own when it is given none', () => {
  const { status, stdout } = replay('', []);
  expect(stdout).toMatch(/^A generated .*: [\d,]{5,} patches, 1\d\d,\d{3} characters/);
  expect(stdout.match(/x {3}text matches/g)).toHaveLength(3);
  expect(status).toBe(0);
});

it.each([
  ['a\n🌍xb', 'at position 3 (line 2, column 2), expected "xb" but found "cb"'],
  ['a\n🌍c', 'at position 4 (line 2, column 3), expected the end of the text but found "b"'],
  ['a\n🌍cb\n', 'at position 5 (line 2, column 4), expected "\\n" but found the end of the text'],
  ['a\r\n🌍cb', 'at position 1 (line 1, column 2), expected "\\r\\n🌍cb" but found "\\n🌍cb"'],
  ['a\n🌍\u00a0b', 'expected "\u00a0b" (U+00A0) but found "cb"'],
])('says where the text first differs from %j', (endContent, where) => {
  expect(replay(withPatch([1, 0, '\n🌍c'], endContent)).stderr).toContain(where);
});

it.each([
  ['', 'it is not JSON'],
  ['{\n"a":\n}', 'it is not JSON'],
  [gzipSync(sample).subarray(0, 40), 'its gzip data is damaged'],
  [Buffer.from(sample, 'latin1'), 'it is not UTF-8'],
  ['null', 'expected startContent'],
  ['{"startContent":""}', 'expected endContent'],
  ['{"startContent":"","endContent":""}', 'expected txns to'],
  ['{"startContent":"","endContent":"","txns":[null]}', 'expected txns[0].patches to'],
  [withPatch([0.5, 0, '']), 'expected txns[0].patches[0] to'],
  [withPatch([1, 2, '']), 'reaches position 3, but the text has 2'],
  [withPatch([0, 1, '']), 'do not give its endContent'],
  ['', 'it cannot be read', ['absent']],
  ['', 'Usage', ['one', 'two']],
])('gives a one-line reason for bad input (%#)', (content, reason, args) => {
  const { status, stdout, stderr } = replay(content, args);
  expect(stderr).toContain(reason);
  expect(stderr).toMatch(/^.+\n$/);
  expect([status > 0, stdout]).toEqual([true, '']);
});

describe('real editing traces', () => {
  const traces = process.env.COLL_TRACES ?? here('../../../../shared/traces');
  const found = existsSync(traces);
  if (!found)
    console.warn(`The real traces were not replayed: none in ${traces}. Set COLL_TRACES.`);

  it.runIf(found).each([
    ['seph-blog1', 137_993],
    ['rustcode', 40_173],
    ['sveltecomponent', 19_749],
  ])('gives the recorded text of %s', (name, patches) => {
    const trace = readTrace(join(traces, `${name}.json.gz`));
    expect(trace.patches).toHaveLength(patches);
    for (const edit of Object.values(EDITORS)) expect(edit(trace).join('')).toBe(trace.end);
  });
});
