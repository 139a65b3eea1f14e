import type { ReadonlySequence } from './readonly-sequence.js';

/** The sequences being shown. The runtime cannot see a cycle through our copies of the items. */
const showing: unknown[] = [];

/**
 * Makes Node, Bun and Deno print a sequence as `List(3) [ 1, 2, 3 ]`. Bundlers take the computed
 * key for a side effect, so it stands apart in a pure call: else they would keep every subclass.
 */
export const Inspectable: abstract new () => object = /* @__PURE__ */ (() =>
  class {
    [Symbol.for('nodejs.util.inspect.custom')](
      this: ReadonlySequence<unknown>,
      depth: number | null,
      options: { maxArrayLength?: number | null },
      inspect: (value: unknown, options: object) => string,
    ): string {
      const name = this.constructor.name;
      if (showing.includes(this)) return '[Circular]';
      if ((depth as number) < 0) return `[${name}]`;
      // Copy only what is shown. The length makes the runtime add "... more items".
      const items = this.slice(0, options.maxArrayLength ?? Infinity);
      items.length = this.length;
      showing.push(this);
      try {
        return `${name}(${items.length}) ${inspect(items, { ...options, depth })}`;
      } finally {
        showing.pop();
      }
    }
  })();
