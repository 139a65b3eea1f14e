export interface InspectOptions {
  maxArrayLength?: number | null;
  /** Chai's printer, loupe, passes its function here. */
  inspect?: Inspect;
}

export type Inspect = (value: unknown, options: object) => string;

/** How many items to show when the caller does not say, as in Node. */
const DEFAULT_SHOWN = 100;

// The sequences being shown, and joined. No caller can see a cycle through our copies of the items.
const showing: unknown[] = [];
const joining: unknown[] = [];

/**
 * Shows a collection as `List(3) [ 1, 2, 3 ]`, for Node, Bun, Deno, Chai and Vitest.
 * @param first Copies up to so many of its first items.
 */
export function show(
  sequence: { readonly length: number },
  first: (count: number) => unknown[],
  depth: number | null,
  options: InspectOptions | undefined,
  inspect: Inspect | undefined = options?.inspect,
): unknown {
  const { name } = sequence.constructor;
  if (showing.includes(sequence)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${name}]`;
  const { maxArrayLength = DEFAULT_SHOWN } = options ?? {};
  const items = first(maxArrayLength ?? Infinity);
  // A caller that has no function to lend prints what it is given.
  if (typeof inspect !== 'function') return items;
  const hidden = sequence.length - items.length;
  if (hidden > 0) {
    // An item that prints as bare text. Lengthening the array instead would allocate every slot.
    items.push({
      [Symbol.for('nodejs.util.inspect.custom')]: () =>
        `... ${hidden} more item${hidden > 1 ? 's' : ''}`,
    });
  }
  const text = within(showing, sequence, () =>
    inspect(items, {
      ...options,
      depth,
      maxArrayLength: Math.max(items.length, maxArrayLength ?? 0),
    }),
  );
  return `${name}(${sequence.length}) ${text}`;
}

/** Joins the items as Array does, which takes a sequence within itself for an empty one. */
export function join(sequence: { toArray(): unknown[] }, separator?: string): string {
  if (joining.includes(sequence)) return '';
  return within(joining, sequence, () => sequence.toArray().join(separator));
}

function within(open: unknown[], sequence: unknown, print: () => string): string {
  open.push(sequence);
  try {
    return print();
  } finally {
    open.pop();
  }
}
