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
    plugins: [keepClassNames],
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
