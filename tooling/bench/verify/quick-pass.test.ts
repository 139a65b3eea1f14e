import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { publish } from '../src/page/publish.js';

const ROOT = new URL('../../../', import.meta.url);
const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const bench = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: 'utf8' });

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'coll-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe('a quick pass', () => {
  let pass;
  let saved;
  beforeAll(() => {
    pass = bench('--quick');
    if (pass.status === 0) saved = readFileSync(new URL('reports/bench/quick.json', ROOT), 'utf8');
  });

  /** Publishes the pass, as each of these edits leaves it, into a copy of the pages. */
  function published(...edits) {
    const folder = pathToFileURL(`${scratchFolder()}/`);
    for (const page of ['README.md', 'docs/performance.md', 'docs/benchmarks.md'])
      cpSync(new URL(page, ROOT), new URL(page, folder));
    for (const [i, edit] of edits.entries()) {
      const report = { ...JSON.parse(saved), node: `${20 + i}.0.0` };
      edit(report);
      writeFileSync(new URL(`node${20 + i}.json`, folder), JSON.stringify(report));
    }
    publish(folder, folder);
    const read = (path) => readFileSync(new URL(path, folder), 'utf8').replace(/\s+/g, ' ');
    return {
      readme: read('README.md'),
      page: read('docs/performance.md'),
      tables: read('docs/benchmarks.md'),
    };
  }

  const withRatios = (clean, mixed, usual) => (report) => {
    for (const wanted of ['list-push', 'keyed-churn', 'cache-zipf']) {
      const { ratios } = report.speed.find(({ id }) => id === wanted);
      ratios.mixed = { ...ratios.clean, ratio: mixed };
      ratios.clean.ratio = clean;
    }
    for (const row of report.imports) Object.assign(row, { bytes: 9540, milliseconds: clean * 8 });
    for (const row of report.everyday) row.ratio = usual;
    report.everyday[0].ratio = usual * 0.9;
    // Enough to double the mean.
    report.everyday[1].ratio = usual * 2 ** report.everyday.length;
  };
  const twoNodes = [withRatios(1.5, 1.25, 0.5), withRatios(2, 3, 0.8)];

  it('gets one checksum from the contestants of every case and every everyday row', () => {
    expect(pass.status, pass.stderr).toBe(0);
    expect(pass.stdout).toContain('Every checksum agreed');
    expect(pass.stdout).toMatch(/Geometric mean of \d{3} everyday rows/);
  });

  it('gives the README its jobs from their lowest to their highest, and what each package costs', () => {
    const { readme } = published(...twoNodes);
    expect(readme).toContain('| Cache popular keys | lru-cache | 1.3–3.0 |');
    expect(readme).toMatch(/rows \| Map \+ sorted-btree \| \S+ \| \| The same \| TanStack DB \|/);
    expect(readme).toContain('| `@coll/cache` | 9.5 kB | 12–16 ms |');
  });

  it('publishes each ratio once, with a column for each Node and no targets', () => {
    const { page, tables } = published(...twoNodes);
    const section = (name) => tables.split(`<!-- ${name} -->`)[1].split('<!-- end -->')[0];
    expect(page).toContain('keeping positions | Map + Array | 1.3–3.0 |');
    expect(tables.split('1.50 / 1.25')).toHaveLength(2);
    expect(section('list')).toContain('| List: push 1M objects | Array | 1.50 / 1.25 | 2 / 3 |');
    expect(section('pool')).toContain('| ObjectPool: ');
    expect(section('everyday')).toMatch(/All \d+ rows\*\* \| 0.50 \/ 1.00 \| 0.80 \/ 1.60 \|/);
    expect(section('worst')).toContain('| List | forEach | Array | 0.45 | 0.72 |');
    expect(page + tables).not.toMatch(/missed\*\*|\| Target/);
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

describe('a comparison with another build', () => {
  /** A built clone with today's core and lists, whose only queue is this source. */
  function cloneWith(queues) {
    const packages = join(scratchFolder(), 'packages');
    mkdirSync(join(packages, 'ring-queue/dist'), { recursive: true });
    writeFileSync(join(packages, 'ring-queue/package.json'), '{ "type": "module" }');
    writeFileSync(join(packages, 'ring-queue/dist/index.js'), queues);
    for (const name of ['core', 'list', 'keyed', 'pool'])
      symlinkSync(new URL(`packages/${name}`, ROOT), join(packages, name), 'junction');
    return join(packages, '..');
  }
  const queues = new URL('packages/ring-queue/dist/index.js', ROOT);

  it('times what both have, and lists what the other lacks', () => {
    const clone = cloneWith(`export * from "${queues}";`);
    const filters = ['deque-steady', 'cache-zipf', '--class=List', '--op=first'];
    const { status, stdout, stderr } = bench('--quick', '--against', clone, ...filters);
    expect(status, stderr).toBe(0);
    expect(stdout).toMatch(/\| deque-steady +\| clean +\| \d/);
    expect(stdout).toMatch(/\| List first +\| everyday +\| \d/);
    expect(stdout).toMatch(/\| cache-zipf +\|.*MemoryCache is not a constructor/);
  });

  it('fails if the two give different results', () => {
    const clone = cloneWith(`import * as today from "${queues}";
      export class Deque extends today.Deque { shift() { return this.pop(); } }`);
    expect(bench('--quick', '--against', clone, 'deque-steady')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('expected one checksum'),
    });
  });

  it('refuses what is neither a commit nor a clone', () => {
    expect(bench('--against', 'nonesuch', 'deque-steady')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('expected a release (1.0.0, 1.1.0'),
    });
  });
});

it('refuses a number of rounds that is none', () => {
  expect(bench('--rounds', '0')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('expected a whole number from 1'),
  });
});

it('lists the cases when a filter matches none', () => {
  expect(bench('nonesuch')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('deque-steady'),
  });
});
