import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The most bytes that a class may take when bundled alone, minified and gzipped. */
export const BUDGETS = [
  { name: 'ObjectPool', from: '@coll/pool', atMost: 1500 },
  { name: 'Deque', from: '@coll/ring-queue', atMost: 3500 },
  { name: 'List', from: '@coll/list', atMost: 4000 },
  { name: 'KeyedCollection', from: '@coll/keyed', atMost: 7000 },
];

/** The code of a bundle that imports one name from a built package. */
export function bundle(name: string, from: string, minify: boolean): string {
  const stdin = {
    contents: `export { ${name} } from '${from}';`,
    resolveDir: fileURLToPath(new URL('..', import.meta.url)),
  };
  return buildSync({ stdin, bundle: true, format: 'esm', minify, write: false }).outputFiles[0]
    .text;
}

export function bundledBytes(name: string, from: string): number {
  return gzipSync(bundle(name, from, true)).length;
}
