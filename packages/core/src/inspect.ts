import type { ReadonlySequence } from './readonly-sequence.js';

/** What Node, Bun and Deno pass to a custom inspector. */
export type InspectArguments = [
  depth: number | null,
  options: { maxArrayLength?: number | null },
  inspect: (value: unknown, options: object) => string,
];

/** The sequences being shown, outermost first. The runtime cannot see a cycle through our copies. */
const showing: unknown[] = [];

/** Formats a sequence as `List(3) [ 1, 2, 3 ]`. */
export function inspectSequence(
  sequence: ReadonlySequence<unknown>,
  ...[depth, options, inspect]: InspectArguments
): string {
  const { name } = sequence.constructor;
  if (showing.includes(sequence)) return '[Circular]';
  if ((depth ?? 0) < 0) return `[${name}]`;
  // Copy only what is shown. The length makes the runtime add "... more items".
  const items = sequence.slice(0, options.maxArrayLength ?? Infinity);
  items.length = sequence.length;
  showing.push(sequence);
  try {
    return `${name}(${items.length}) ${inspect(items, { ...options, depth })}`;
  } finally {
    showing.pop();
  }
}
