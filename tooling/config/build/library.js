import { rmSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { rollup } from 'rollup';
import { build } from 'tsup';
import { CORE, parseId, sources } from './sources.js';

/**
 * Builds a published package into `dist`: ESM for Node and for bundlers, CommonJS, and source maps
 * and types for them all.
 * @param {object} options
 * @param {Record<string, string>} options.entry the source file of each entry point
 * @param {string} options.root the folder whose layout the bundlers' files keep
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
  const common = { sourcemap: true, generatedCode: 'es2015' };
  // Bundlers get a file for each module: webpack can drop a whole file where it cannot drop a class.
  await bundle.write({
    ...common,
    dir: 'dist/modules',
    format: 'esm',
    preserveModules: true,
    entryFileNames: ({ name, isEntry, facadeModuleId }) =>
      `${isEntry ? name : outputName(facadeModuleId, root)}.js`,
  });

  // Node pays for each file that it loads, so a package is one file, and all of core is another.
  const forNode = {
    ...common,
    dir: 'dist',
    plugins: [withoutComments],
    // The kit has every value of core's main entry, which saves loading that one.
    paths: { '@coll/core': '@coll/core/kit' },
    manualChunks(id) {
      const { file, copy } = parseId(id);
      if (copy || !file.startsWith(CORE)) return undefined;
      // Apart from the rest, or Rollup would have this entry export all that the others need.
      return file === join(CORE, 'index.ts') ? 'main' : 'core';
    },
  };
  await bundle.write({ ...forNode, format: 'esm', chunkFileNames: 'shared-[hash].js' });
  await bundle.write({
    ...forNode,
    format: 'cjs',
    esModule: true,
    generatedCode: { preset: 'es2015', symbols: false },
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared-[hash].cjs',
  });

  // Checking the types is the job of the `typecheck` task.
  const dts = { only: true, compilerOptions: { noCheck: true } };
  await build({ config: false, entry, tsconfig, format: ['esm', 'cjs'], dts });
}

/** Lines that hold only a comment. Annotations such as `@__PURE__` have one star, and stay. */
const COMMENT_LINES = /^ *(\/\/.*|\/\*\*([^*]|\*(?!\/))*\*\/)$/gm;

/** Comments are a tenth of the time of an import. Their lines stay, so the source map still holds. */
const withoutComments = {
  name: 'without-comments',
  renderChunk: (code) => ({
    code: code.replace(COMMENT_LINES, (comment) => comment.replace(/.+/g, '')),
    map: null,
  }),
};

/** Where a module goes. Each copy is in a folder of that name, beside the others made with it. */
function outputName(id, root) {
  const { file, copy } = parseId(id);
  const path = copy ? `copies/${copy}/${basename(file)}` : relative(root, file);
  return path.replace(/\.ts$/, '');
}
