// Metro, React Native's bundler, on the built packages. Before 0.82 it ignores `exports`.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { projectWithAll } from './project.js';

const metro = createRequire(import.meta.url).resolve('metro/package.json');

it('is bundled by Metro 0.81 with its default resolver, and runs', async () => {
  const cwd = await projectWithAll({ 'app.js': 'metro-app.cjs' });
  const runtime = dirname(createRequire(metro).resolve('metro-runtime/package.json'));
  const build = `
    const Metro = require(${JSON.stringify(dirname(metro))});
    const settings = { watchFolders: ${JSON.stringify([cwd, runtime])}, maxWorkers: 1, cacheStores: [], fileMapCacheDirectory: '.', reporter: { update() {} } };
    Metro.loadConfig({}, { projectRoot: process.cwd() })
      .then((config) => Metro.mergeConfig(config, { ...settings, resolver: { useWatchman: false, extraNodeModules: { 'metro-runtime': ${JSON.stringify(runtime)} } } }))
      .then((config) => Metro.runBuild(config, { entry: 'app.js', out: 'bundle.js', minify: false }));`;
  const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  node('--eval', build);
  expect(node('bundle.js')).toBe('1,2 3 4\n');
});
