/**
 * Shows what holds no sequence by its public numbers and flags, as in `RingPool { length: 1, limit: 8 }`,
 * for Node, Bun, Deno, Chai and Vitest.
 */
export function showCounts<O extends object>(owner: O, ...names: (keyof O & string)[]): string {
  const counts = names.map((name) => `${name}: ${owner[name]}`);
  return `${owner.constructor.name} { ${counts.join(', ')} }`;
}
