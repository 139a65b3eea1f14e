import { checkFunction } from '../checks/checks.js';
import type { Inspect, InspectOptions } from '../sequence/printing.js';
import { Guarded } from '../tools/guard.js';
import { keyFor, unwrapFor, wrapFor } from '../tools/vue.js';

/** The type of a Map's iterators under the user's lib, with the helpers if that has them. */
export type MapIteratorOf<T> = ReturnType<ReadonlyMap<unknown, T>['values']>;

/**
 * The base of a class that stands in for a Map: what follows from its `size` and `entries`. Its
 * storage is opaque, so keys and values enter through `_stored`, and leave through `_shown`.
 */
export abstract class MapLike<K, V> extends Guarded {
  /** Every edit writes it last, and every read calls `_track`. */
  protected abstract _version: number;

  abstract get size(): number;

  abstract has(key: K): boolean;

  abstract entries(): MapIteratorOf<[K, V]>;

  [Symbol.iterator](): MapIteratorOf<[K, V]> {
    return this.entries();
  }

  /** Calls back with each value, its key and this map, in the order of `entries`. */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('a callback', callback);
    for (const entry of this.entries()) callback.call(thisArg, entry[1], entry[0], this);
  }

  /** `JSON.stringify` writes an array of the entries. */
  toJSON(): [K, V][] {
    return [...this.entries()];
  }

  /** As a Map's. With a `Symbol.toStringTag` instead, Vue would not wrap the map, nor lodash copy it. */
  override toString(): string {
    return `[object ${this.constructor.name}]`;
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): unknown {
    return showMap(this, depth, options, inspect);
  }

  /** What `equalityTester` compares. */
  protected _contents(): unknown {
    return [...this.entries()];
  }

  /** Makes a running effect depend on every edit. */
  protected _track(): void {
    // Never true. It does what `dependOn` does, which a `get` cannot afford to call.
    if (this._version < 0) this._version = 0;
  }

  protected _stored<X>(given: X): X {
    return unwrapFor(this, given);
  }

  /** As `_stored`, for a key that matches by identity. The map may hold it with its proxy. */
  protected _keyFor(given: K): K {
    return keyFor(this, given);
  }

  protected _shown<X>(stored: X): X {
    return wrapFor(this, stored);
  }

  /** For `wrapFor`. */
  protected get _self(): this {
    return this;
  }
}

/** The maps being shown. No caller can see a cycle through our copies of the entries. */
const showing = /* @__PURE__ */ new Set<unknown>();

/** Shows a map as `SortedMap(1) { 'a' => 1 }`, by having the caller print a Map of its first entries. */
function showMap(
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
