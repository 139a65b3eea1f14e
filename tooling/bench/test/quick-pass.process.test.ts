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
  expect(stdout).toMatch(/Geometric mean of \d{3} everyday rows/);
});

it('times only the everyday rows of the class and operations asked for', () => {
  const { status, stdout, stderr } = bench('--class', 'List', '--op', 'forEach', '--op', 'cold');
  expect(status, stderr).toBe(0);
  const rows = [...stdout.matchAll(/^\| (\w+) +\| (.+?) +\| Array /gm)];
  expect(rows.map(([, subject, operation]) => `${subject} ${operation}`)).toEqual([
    'List forEach',
    'List forEach (cold)',
    'List reduce (cold)',
    'List findIndex (cold)',
  ]);
});

it.each([
  [['--class', 'nonesuch'], 'expected part of List; ChunkedList'],
  [['--op', 'nonesuch'], 'expected part of forEach; reduce'],
  [['--class', 'Deque', '--op', 'upsert'], 'Cannot time upsert: expected a class that has it'],
])('refuses the everyday filter %j', (args, message) => {
  expect(bench(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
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
