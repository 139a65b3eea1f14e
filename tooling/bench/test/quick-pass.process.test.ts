import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { agree } from '../src/harness/turns.js';
import { publish } from '../src/page/publish.js';

const ROOT = new URL('../../../', import.meta.url);
const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const bench = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: 'utf8' });

describe('a quick pass', () => {
  let pass;
  beforeAll(() => void (pass = bench('--quick')), 300_000);

  /** Publishes the pass, as each of these edits leaves it, into a copy of the speed page. */
  function published(...edits) {
    const folder = pathToFileURL(`${mkdtempSync(join(tmpdir(), 'coll-page-'))}/`);
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const read = (path, base = folder) => readFileSync(new URL(path, base), 'utf8');
    writeFileSync(new URL('performance.md', folder), read('docs/performance.md', ROOT));
    for (const [i, edit] of edits.entries()) {
      const report = JSON.parse(read('reports/bench/quick.json', ROOT));
      edit(report);
      writeFileSync(new URL(`node${20 + i}.json`, folder), JSON.stringify(report));
    }
    publish(folder, folder);
    return { page: read('performance.md').replace(/ +/g, ' '), chart: read('performance.svg') };
  }

  it('gets one checksum from the contestants of every case and every everyday row', () => {
    expect(pass.status, pass.stderr).toBe(0);
    expect(pass.stdout).toContain('Every checksum agreed');
    expect(pass.stdout).toMatch(/Geometric mean of \d{3} everyday rows/);
  });

  it('publishes each ratio under its package, with a column for each Node and no targets', () => {
    const withRatios = (clean, mixed, usual) => (report) => {
      const { ratios } = report.speed.find(({ id }) => id === 'list-push');
      ratios.mixed = { ...ratios.clean, ratio: mixed };
      ratios.clean.ratio = clean;
      for (const row of report.everyday) row.ratio = usual;
      report.everyday[0].ratio = usual * 0.9;
    };
    const { page, chart } = published(withRatios(1.5, 1.25, 0.5), withRatios(3, 2, 0.8));
    const section = (name) => page.split(`<!-- ${name} -->`)[1].split('<!-- end -->')[0];
    expect(section('list')).toContain('| List: push 1M objects | Array | 1.50 / 1.25 | 3 / 2 |');
    expect(section('pool')).toContain('| ObjectPool: ');
    expect(section('everyday')).toMatch(/All \d+ rows\*\* \| 0.50 \| 0.80 \|/);
    expect(section('worst')).toContain('| List | forEach | Array | 0.45 | 0.72 |');
    expect(page).not.toMatch(/missed|\| Target/);
    expect(chart).toMatch(/List: push 1M objects, to Array<.*\n.*\n.*>1.25</);
  });

  it('is not published beside a run of other cases', () => {
    expect(() =>
      published(
        () => {},
        (report) => report.everyday.pop(),
      ),
    ).toThrow('of the same cases');
  });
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

it('refuses checksums that differ or are no numbers', async () => {
  const sides = (...checksums) => checksums.map((each) => ({ checksum: () => each }));
  await expect(agree('a case', sides(1, 2))).rejects.toThrow('expected one checksum');
  await expect(agree('a case', sides(null, null))).rejects.toThrow('expected one checksum');
});

it('lists the cases when a filter matches none', () => {
  expect(bench('nonesuch')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('deque-steady'),
  });
});
