import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../../release/packages.js';

const SOURCE = `export const tested = (a: number, b: number) => { return a + b; };
export const calledOnly = (a: number, b: number) => { return a * b; };
export const neverCalled = (a: number, b: number) => { return a % b; };
export function countTo(end: number) { let n = 0; while (n < end) n++; return n; }
`;

const RELEASE_FILES = ['packages.js', 'releases.js'].map((file) => `tooling/release/${file}`);

/**
 * Runs `npm run mutate` in a repository whose one package has the source above and these tests.
 * With a `committed` source, it takes only what has changed since that.
 */
function mutate(tests, committed) {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'coll-mutation-')));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const place = (path) => {
    fs.mkdirSync(dirname(join(cwd, path)), { recursive: true });
    return join(cwd, path);
  };
  const filter = (path) => !path.endsWith('node_modules');
  for (const path of ['tooling/mutation', 'tooling/config', ...RELEASE_FILES])
    fs.cpSync(join(ROOT, path), place(path), { recursive: true, filter });
  for (const name of ['vitest', '@stryker-mutator/core']) {
    const installed = fs.realpathSync(join(ROOT, 'tooling/mutation/node_modules', name));
    fs.symlinkSync(installed, place(`node_modules/${name}`), 'junction');
  }
  fs.writeFileSync(place('package.json'), '{ "type": "module" }');
  if (committed) {
    fs.writeFileSync(place('packages/core/src/index.ts'), committed);
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args], {
        cwd,
        stdio: 'pipe',
      });
    git('init');
    git('add', 'packages');
    git('commit', '--no-gpg-sign', '--no-verify', '--message=Before');
  }
  fs.writeFileSync(place('packages/core/src/index.ts'), SOURCE);
  fs.writeFileSync(
    place('packages/core/test/planted.test.ts'),
    `import { expect, it, onTestFinished, vi } from 'vitest';
    import { calledOnly, countTo, tested } from '../src/index.js';
    ${tests}`,
  );
  const args = ['tooling/mutation/mutate.js', ...(committed ? ['--since', 'HEAD'] : [])];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr, report: join(cwd, 'reports/mutation/mutation.json') };
}

it('reports a planted kill, a planted survivor and an endless loop, and fails a low score', () => {
  const { status, output, report } = mutate(`
    it('adds', () => expect(tested(2, 3)).toBe(5));
    it('proves nothing', () => void calledOnly(2, 3));
    it('counts', () => expect(countTo(3)).toBe(3));`);
  expect(output).toMatch(/@coll\/core scores [\d.]+%: expected 90% or more/);
  expect(status).toBe(1);

  const [{ mutants }] = Object.values(JSON.parse(fs.readFileSync(report, 'utf8')).files);
  const outcomes = Object.fromEntries(mutants.map((each) => [each.replacement, each.status]));
  expect(outcomes).toMatchObject({
    'a - b': 'Killed',
    'a / b': 'Survived',
    'a * b': 'NoCoverage',
    'n--': 'Killed',
  });
});

it('mutates only the lines that have changed since a commit, and lets tests clean up', () => {
  const tests = `let open = 0;
    for (const name of ['adds', 'adds once the test before has cleaned up'])
      it(name, () => {
        onTestFinished(() => void open--);
        expect([++open, tested(2, 3)]).toEqual([1, 5]);
      });`;
  const { status, output, report } = mutate(tests, SOURCE.replace('a + b', 'b + a'));
  expect(status, output).toBe(0);
  const [{ mutants }] = Object.values(JSON.parse(fs.readFileSync(report, 'utf8')).files);
  expect(new Set(mutants.map(({ location }) => location.start.line))).toEqual(new Set([1]));
});

it('lets no spy on a fake timer outlive its test', () => {
  const tests = `const real = setTimeout;
    it('spies', () => {
      vi.useFakeTimers();
      onTestFinished(() => void vi.useRealTimers());
      vi.spyOn(globalThis, 'setTimeout').mockRestore();
    });
    it('restores', () => {
      vi.restoreAllMocks();
      expect([setTimeout, tested(2, 3)]).toEqual([real, 5]);
    });`;
  const { status, output } = mutate(tests, SOURCE.replace('a + b', 'b + a'));
  expect(status, output).toBe(0);
});

it('stops at a test that fails with no mutant, however slowly', () => {
  const { status, output } = mutate(`
    it('fails late', async () => {
      await new Promise((resolve) => setTimeout(resolve, 400));
      expect(tested(2, 3)).toBe(6);
    });`);
  expect(output).toContain('fails late');
  expect(output).toContain('failed tests in the initial test run');
  expect(status).not.toBe(0);
});
