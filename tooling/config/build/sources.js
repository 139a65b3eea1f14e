import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const CORE = fileURLToPath(new URL('../../../packages/core/src/', import.meta.url));
const CORE_ENTRIES = { '@coll/core': 'index.ts', '@coll/core/kit': 'kit.ts' };
/** The part of the kit that other packages can take copies of. */
const COPYABLE = join(CORE, 'copyable.ts');

const COPY = '?copy=';

/** A module's id is its file, and for a copy also the copy's name. */
export function parseId(id) {
  const [file, copy] = id.split(COPY);
  return { file, copy };
}

/**
 * A Rollup plugin that compiles the TypeScript sources, and makes their copies: a module that is
 * imported `with { copy: 'name' }` is compiled once more for each name. `docs/architecture.md`
 * gives the reason.
 * @param {{ withCore: boolean }} options whether core is part of this build, or a dependency of it
 * @returns {import('rollup').Plugin}
 */
export function sources({ withCore }) {
  /** By file, since its copies all compile alike. */
  const compiled = new Map();
  return {
    name: 'sources',

    resolveId(request, importer) {
      if (!importer) return resolve(request);
      const { file: specifier, copy } = parseId(request);
      const parent = parseId(importer);
      const coreEntry = CORE_ENTRIES[specifier];
      const file = coreEntry
        ? join(CORE, coreEntry)
        : resolve(dirname(parent.file), specifier.replace(/\.js$/, '.ts'));
      // What a copy copies is its own too.
      if (copy) return (coreEntry ? COPYABLE : file) + COPY + (parent.copy ?? copy);
      if (withCore || !file.startsWith(CORE)) return file;
      return { id: coreEntry ? specifier : '@coll/core/kit', external: true };
    },

    load(id) {
      const { file } = parseId(id);
      if (!compiled.has(file)) compiled.set(file, compile(file));
      return compiled.get(file);
    },
  };
}

function compile(file) {
  const { outputText, sourceMapText } = ts.transpileModule(readFileSync(file, 'utf8'), {
    fileName: file,
    compilerOptions: COMPILER_OPTIONS,
    transformers: { before: [nameCopies] },
  });
  const code = outputText.slice(0, outputText.lastIndexOf('//# sourceMappingURL='));
  return { code, map: sourceMapText };
}

const COMPILER_OPTIONS = (() => {
  const path = fileURLToPath(new URL('../tsconfig.library.json', import.meta.url));
  const { compilerOptions } = ts.readConfigFile(path, ts.sys.readFile).config;
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, dirname(path));
  return { ...options, sourceMap: true, inlineSources: true };
})();

/** Moves each `copy` attribute into its specifier, since Rollup resolves a specifier only once. */
function nameCopies({ factory }) {
  const visit = (node) => {
    const copy = node.attributes?.elements.find(({ name }) => name.text === 'copy');
    if (!copy) return node;
    const from = factory.createStringLiteral(node.moduleSpecifier.text + COPY + copy.value.text);
    return ts.isImportDeclaration(node)
      ? factory.updateImportDeclaration(node, node.modifiers, node.importClause, from)
      : factory.updateExportDeclaration(node, node.modifiers, false, node.exportClause, from);
  };
  return (file) => factory.updateSourceFile(file, file.statements.map(visit));
}
