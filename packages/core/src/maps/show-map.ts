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
  // A caller that has no function to lend prints what it is given. One more entry has it remark on the rest.
  const most = (maxArrayLength ?? Infinity) + (typeof inspect === 'function' ? 0 : 1);
  // Before the loop, since counting a cache drops what has expired.
  const { size } = map;
  const first = new Map<unknown, unknown>();
  for (const [key, value] of map) {
    if (first.size >= most) break;
    first.set(key, value);
  }
  if (typeof inspect !== 'function') return first;
  showing.add(map);
  try {
    const text = inspect(first, { ...options, depth });
    return `${name}(${size}) ${withRemark(text.slice(text.indexOf('{')), size - first.size)}`;
  } finally {
    showing.delete(map);
  }
}

/** Says how many entries a printed Map leaves out. Deno's printer would not, whatever its options. */
function withRemark(body: string, hidden: number): string {
  if (hidden <= 0) return body;
  const remark = `... ${hidden} more item${hidden > 1 ? 's' : ''}`;
  if (body === '{}') return `{ ${remark} }`;
  return body.slice(0, -2) + (body.endsWith('\n}') ? `,\n  ${remark}\n}` : `, ${remark} }`);
}
