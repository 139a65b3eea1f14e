import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { checkChecksums } from '../src/measure.js';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const bench = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: 'utf8' });

it('gets one checksum from the contestants of every case', { timeout: 300_000 }, () => {
  const { status, stdout, stderr } = bench('--quick');
  expect(status, stderr).toBe(0);
  expect(stdout).toContain('Every checksum agreed');
});

it('refuses checksums that differ or are no numbers', () => {
  expect(() => checkChecksums('a case', [1, 2])).toThrow('expected one checksum');
  expect(() => checkChecksums('a case', [null, null])).toThrow('expected one checksum');
});

it('lists the cases when a filter matches none', () => {
  expect(bench('nonesuch')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('deque-steady'),
  });
});
