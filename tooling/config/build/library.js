import { rmSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { rollup } from 'rollup';
import { build } from 'tsup';
import { parseId, sources } from './sources.js';

/**
 * Builds a published package into `dist`: ESM, CommonJS, and source maps and types for both.
 * @param {object} options
 * @param {Record<string, string>} options.entry the source file of each entry point
 * @param {string} options.root the folder whose layout the ESM files keep
 * @param {boolean} options.withCore whether core is part of this build, or a dependency of it
 * @param {string} [options.tsconfig]
 */
export async function buildLibrary({ entry, root, withCore, tsconfig }) {
  rmSync('dist', { recursive: true, force: true });
  const bundle = await rollup({
    input: entry,
    plugins: [sources({ withCore })],
    // Unused imports of core go, as the packages' `sideEffects` promises that they may.
    treeshake: { moduleSideEffects: false },
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  const shared = { dir: 'dist', sourcemap: true, generatedCode: 'es2015' };
  // A file for each module, because webpack can drop a whole file where it cannot drop a class.
  await bundle.write({
    ...shared,
    format: 'esm',
    preserveModules: true,
    entryFileNames: ({ name, isEntry, facadeModuleId }) =>
      `${isEntry ? name : outputName(facadeModuleId, root)}.js`,
  });
  await bundle.write({
    ...shared,
    format: 'cjs',
    esModule: true,
    generatedCode: { preset: 'es2015', symbols: false },
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared-[hash].cjs',
  });
  await build({ config: false, entry, tsconfig, format: ['esm', 'cjs'], dts: { only: true } });
}

/** Where a module goes. Each copy is in a folder of that name, beside the others made with it. */
function outputName(id, root) {
  const { file, copy } = parseId(id);
  const path = copy ? `copies/${copy}/${basename(file)}` : relative(root, file);
  return path.replace(/\.ts$/, '');
}
