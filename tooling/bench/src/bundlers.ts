import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
import webpack from 'webpack';

/** Both forms are tree-shaken alike, but a `named` bundle still says what each declaration is. */
export type Form = 'minified' | 'named';

/** Bundles the source of one module for production, against the built packages. */
export type Bundler = (entry: string, form: Form) => Promise<string>;

const HERE = fileURLToPath(new URL('..', import.meta.url));

const byEsbuild: Bundler = async (contents, form) => {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    format: 'esm',
    minify: form === 'minified',
    write: false,
  });
  return outputFiles[0].text;
};

/** Rollup has no minifier, so it gets esbuild's, as it does in Vite. */
const byRollup: Bundler = async (entry, form) => {
  const input = join(HERE, 'entry.js');
  const bundle = await rollup({
    input,
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? entry : null),
      },
      nodeResolve(),
    ],
  });
  const [{ code }] = (await bundle.generate({ format: 'es' })).output;
  await bundle.close();
  return form === 'named' ? code : (await transform(code, { minify: true, format: 'esm' })).code;
};

/** webpack leaves dead code for its minifier to drop, so that runs for both forms. */
const KEEP_NAMES = {
  mangle: false,
  keep_classnames: true,
  keep_fnames: true,
  compress: { passes: 2, reduce_vars: false, collapse_vars: false },
};

const byWebpack: Bundler = async (entry, form) => {
  const path = mkdtempSync(join(tmpdir(), 'coll-webpack-'));
  try {
    const stats = await promisify<webpack.Configuration, webpack.Stats | undefined>(webpack)({
      mode: 'production',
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

export const BUNDLERS = { esbuild: byEsbuild, webpack: byWebpack, Rollup: byRollup };
