// Metro, React Native's bundler, on the built packages. Before 0.82 it ignores `exports`.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const metro = createRequire(import.meta.url).resolve('metro/package.json');

/** A project that holds what each package's tarball would. */
function install() {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'coll-metro-')));
  onTestFinished(() => rmSync(project, { recursive: true }));
  for (const name of readdirSync(here('../../../packages'))) {
    const from = here(`../../../packages/${name}`);
    const { files } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
    for (const file of ['package.json', ...files]) {
      cpSync(join(from, file), join(project, 'node_modules/@coll', name, file), {
        recursive: true,
      });
    }
  }
  cpSync(here('programs/metro-app.cjs'), join(project, 'app.js'));
  return project;
}

it('is bundled by Metro 0.81 with its default resolver, and runs', { timeout: 240_000 }, () => {
  const cwd = install();
  const runtime = dirname(createRequire(metro).resolve('metro-runtime/package.json'));
  const build = `
    const Metro = require(${JSON.stringify(dirname(metro))});
    const settings = { watchFolders: ${JSON.stringify([cwd, runtime])}, maxWorkers: 1, cacheStores: [], fileMapCacheDirectory: '.', reporter: { update() {} } };
    Metro.loadConfig({}, { projectRoot: process.cwd() })
      .then((config) => Metro.mergeConfig(config, { ...settings, resolver: { useWatchman: false, extraNodeModules: { 'metro-runtime': ${JSON.stringify(runtime)} } } }))
      .then((config) => Metro.runBuild(config, { entry: 'app.js', out: 'bundle.js', minify: false }));`;
  const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  node('--eval', `require('fs').writeFileSync('package.json', '{}');${build}`);
  expect(node('bundle.js')).toBe('1,2 3 4\n');
});
