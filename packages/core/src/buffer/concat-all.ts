/** The most arrays to give one call of `concat`, since arguments go on the stack. */
const MAX_PARTS = 4096;

/** Joins arrays into a new one. */
export function concatAll<T>(parts: readonly (readonly T[])[]): T[] {
  if (parts.length <= MAX_PARTS) return ([] as T[]).concat(...parts);
  const groups: T[][] = [];
  for (let i = 0; i < parts.length; i += MAX_PARTS) {
    groups.push(concatAll(parts.slice(i, i + MAX_PARTS)));
  }
  return concatAll(groups);
}
