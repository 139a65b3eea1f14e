import type { Inspect, InspectOptions } from '../sequence/printing.js';

/** The maps being shown. No caller can see a cycle through our copies of the entries. */
const showing = /* @__PURE__ */ new Set<unknown>();

/** Shows a map as `SortedMap(1) { 'a' => 1 }`, by having the caller print a Map of its first entries. */
export function showMap(
  map: Iterable<[unknown, unknown]> & { readonly size: number },
  depth: number | null,
  options: InspectOptions | undefined,
  inspect: Inspect | undefined = options?.inspect,
): unknown {
  const { name } = map.constructor;
  if (showing.has(map)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${name}]`;
  const { maxArrayLength = 100 } = options ?? {};
  // One more than is shown, so that the printer remarks on the rest.
  const first = new Map<unknown, unknown>();
  for (const [key, value] of map) {
    if (first.set(key, value).size > (maxArrayLength ?? Infinity)) break;
  }
  // A caller that has no function to lend prints what it is given.
  if (typeof inspect !== 'function') return first;
  showing.add(map);
  try {
    const text = inspect(first, { ...options, depth });
    const hidden = map.size - first.size + 1;
    const remark = `... ${hidden} more item${hidden > 1 ? 's' : ''}`;
    const body = text.slice(text.indexOf('{')).replace(/\.{3} 1 more item(?=\s*}$)/, remark);
    return `${name}(${map.size}) ${body}`;
  } finally {
    showing.delete(map);
  }
}
