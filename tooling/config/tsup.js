/**
 * esbuild renames a class that mentions itself, `List` to `_List`, and the name shows in
 * `console.log` and in stack traces. Its own cure, `keepNames`, would defeat tree shaking.
 */
const keepClassNames = {
  name: 'keep-class-names',
  /** @param {string} code */
  renderChunk(code) {
    const names = [...code.matchAll(/\b(\w+) = class _\1\b/g)].map(([, name]) => name);
    if (names.length === 0) return undefined;
    return { code: code.replace(new RegExp(`\\b_(${names.join('|')})\\b`, 'g'), '$1') };
  },
};

/**
 * esbuild turns a module's `const` into `var`, which the engine must then load and check at every
 * use. So an integer constant that a bundle does not export is written out where it is used.
 */
const inlineConstants = {
  name: 'inline-constants',
  /** @param {string} code */
  renderChunk(code) {
    for (const [line, name, value] of code.matchAll(/^var ([A-Z][A-Z\d_]+) = (-?\d+);\n/gm)) {
      if (new RegExp(`^  ${name},?$|exports\\.${name}\\b`, 'm').test(code)) continue;
      code = code
        .replace(line, '')
        .replace(new RegExp(`\\b${name}\\b`, 'g'), `/* ${name} */ ${value}`);
    }
    return { code };
  },
};

/**
 * A published package: ESM, CommonJS, and types for both.
 * @param {import('tsup').Options} [overrides]
 * @returns {import('tsup').Options}
 */
export function library(overrides) {
  return {
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    platform: 'neutral',
    target: 'es2022',
    dts: true,
    clean: true,
    plugins: [keepClassNames, inlineConstants],
    ...overrides,
  };
}

/**
 * A private Node program, such as an example. It runs against the built packages.
 * @param {string[]} entry
 * @returns {import('tsup').Options}
 */
export function program(entry) {
  return { entry, format: 'esm', target: 'node20', clean: true, removeNodeProtocol: false };
}
