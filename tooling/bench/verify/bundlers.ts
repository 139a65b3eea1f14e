import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
import { build as buildByVite } from 'vite';
import webpack from 'webpack';

/** Both forms are tree-shaken alike, but a `named` bundle still says what each declaration is. */
type Form = 'minified' | 'named';

/** Bundles the source of one module for production, against the built packages. */
type Bundler = (entry: string, form: Form, platform?: 'browser' | 'node') => Promise<string>;

const HERE = fileURLToPath(new URL('..', import.meta.url));

const INPUT = join(HERE, 'entry.js');

/** A plugin that gives `INPUT` this source. */
const withInput = (entry) => ({
  name: 'entry',
  resolveId: (id) => (id === INPUT ? id : null),
  load: (id) => (id === INPUT ? entry : null),
});

/** Rollup has no minifier, and Vite leaves the spaces in a library, so both get esbuild's. */
const inForm = async (code, form) =>
  form === 'named' ? code : (await transform(code, { minify: true, format: 'esm' })).code;

const byEsbuild: Bundler = async (contents, form, platform = 'browser') => {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    format: 'esm',
    platform,
    minify: form === 'minified',
    write: false,
  });
  return outputFiles[0].text;
};

const byRollup: Bundler = async (entry, form, platform = 'browser') => {
  const plugins = [withInput(entry), nodeResolve({ exportConditions: [platform] })];
  const bundle = await rollup({ input: INPUT, plugins });
  const [{ code }] = (await bundle.generate({ format: 'es' })).output;
  await bundle.close();
  return inForm(code, form);
};

const byVite: Bundler = async (entry, form, platform) => {
  const { output } = await buildByVite({
    root: HERE,
    configFile: false,
    logLevel: 'error',
    plugins: [withInput(entry)],
    ssr: { noExternal: true },
    build: {
      ssr: platform === 'node',
      write: false,
      minify: false,
      rolldownOptions: { input: INPUT, preserveEntrySignatures: 'strict' },
    },
  });
  return inForm(output[0].code, form);
};

/** webpack leaves dead code for its minifier to drop, so that runs for both forms. */
const KEEP_NAMES = {
  mangle: false,
  keep_classnames: true,
  keep_fnames: true,
  compress: { passes: 2, reduce_vars: false, collapse_vars: false },
};

const byWebpack: Bundler = async (entry, form, platform) => {
  const path = mkdtempSync(join(tmpdir(), 'coll-webpack-'));
  try {
    const stats = await promisify<webpack.Configuration, webpack.Stats | undefined>(webpack)({
      mode: 'production',
      target: platform === 'node' ? 'node20' : 'web',
      context: HERE,
      entry: `data:text/javascript,${encodeURIComponent(entry)}`,
      output: { path, filename: 'bundle.js', module: true, library: { type: 'module' } },
      optimization: form === 'named' ? { minimizeOptions: { javascript: KEEP_NAMES } } : {},
    });
    if (stats?.hasErrors()) throw new Error(`Cannot bundle: ${stats.toString('errors-only')}`);
    return readFileSync(join(path, 'bundle.js'), 'utf8');
  } finally {
    rmSync(path, { recursive: true });
  }
};

export const BUNDLERS = { esbuild: byEsbuild, webpack: byWebpack, Rollup: byRollup, Vite: byVite };
