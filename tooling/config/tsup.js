/**
 * A private Node program, such as an example. It runs against the built packages.
 * @param {string[] | Record<string, string>} entry
 * @returns {import('tsup').Options}
 */
export function program(entry) {
  return { entry, format: 'esm', target: 'node20', clean: true, removeNodeProtocol: false };
}
