/** A collection of any package, or of any copy of one, that can say what makes it equal to another. */
interface Comparable {
  _contents(): unknown;
}

/**
 * Makes Jest and Vitest judge two collections of one class by their items, in order. Stored keys
 * count too, and a grid's shape. History, capacity, options and listeners do not. Pass it to
 * `expect.addEqualityTesters`.
 */
export function equalityTester(
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each runner has its own type of tester
  this: { equals(a: unknown, b: unknown, testers?: any[]): boolean },
  a: unknown,
  b: unknown,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as above
  testers?: any[],
): boolean | undefined {
  if (!isComparable(a) || !isComparable(b)) return undefined;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return undefined;
  if (comparing.some((pair) => pair[0] === a && pair[1] === b)) return true;
  comparing.push([a, b]);
  try {
    return this.equals(a._contents(), b._contents(), testers);
  } finally {
    comparing.pop();
  }
}

/** The pairs being compared. The runner cannot see a cycle through our copies of the items. */
const comparing: [Comparable, Comparable][] = [];

function isComparable(value: unknown): value is Comparable {
  const candidate = value as Partial<
    Comparable & Iterable<unknown> & { toArray: unknown; has: unknown }
  > | null;
  return (
    typeof candidate?._contents === 'function' &&
    typeof (candidate.toArray ?? candidate.has) === 'function' &&
    typeof candidate[Symbol.iterator] === 'function'
  );
}
