// Ways to use a collection of any library, with many kinds of item.

export const COUNT = 3000;
/** Fewer than the keys of `exerciseMap`, so that a cache evicts. */
export const CACHE_LIMIT = COUNT / 10;

export const SHAPES: ((n: number) => object)[] = [
  (a) => ({ a }),
  (b) => ({ b }),
  (c) => ({ c }),
  (d) => ({ d }),
  (e) => ({ e }),
  (f) => [f],
];
export const KINDS: ((n: number) => unknown)[] = [
  (n) => n,
  (n) => n + 0.5,
  (n) => `item ${n}`,
  ...SHAPES.slice(0, 2),
];
export const ARRAYS = [
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Float64Array,
];

type Loose = Record<string, (...args: unknown[]) => unknown>;

/** Fills a collection of each kind of item by the method `add`, reads it, and empties it by `take`. */
export function exercise(
  make: () => object,
  add: string,
  get: string | undefined,
  take: string,
  kinds: typeof KINDS = KINDS,
): void {
  for (const kind of kinds) {
    const collection = make() as Loose & Partial<Iterable<unknown>>;
    for (let i = 0; i < COUNT; i++) collection[add](kind(i));
    if (get) for (let i = 0; i < COUNT / 10; i++) collection[get](i);
    collection.forEach?.(() => {});
    if (Symbol.iterator in collection)
      for (const item of collection as Iterable<unknown>) void item;
    for (let i = 0; i < COUNT / 10; i++) collection[take]();
  }
}

/** The same for a sorted collection, with each kind of key that has an order. */
export function exerciseSorted(
  make: () => object,
  add: string,
  find: string,
  remove: string,
): void {
  for (const kind of KINDS.slice(0, 3)) {
    const collection = make() as Loose;
    const keys = many((n) => kind((n * 7919) % COUNT));
    // A map takes a value too.
    for (const key of keys) collection[add](key, add.startsWith('set') ? key : undefined);
    for (const key of keys) collection[find](key);
    for (const key of keys) collection[remove](key);
  }
}

export async function consume(items: AsyncIterable<unknown>): Promise<void> {
  for await (const item of items) void item;
}

export const many = <T>(make: (n: number) => T, length = COUNT): T[] =>
  Array.from({ length }, (_, n) => make(n));

/** Stores keys of each kind in a cache or a map, reads them with some misses, and deletes a few. */
export function exerciseMap(make: () => object, valueOf: (n: number) => unknown = SHAPES[0]): void {
  for (const kind of KINDS) {
    const map = make() as Loose;
    const keys = many(kind, COUNT / 5);
    for (const [i, key] of keys.entries()) map.set(key, valueOf(i));
    for (const key of keys) map.get(key);
    for (const key of keys.slice(-COUNT / 10)) map.delete(key);
  }
}

/** Fills a heap with each kind of item and drains it, with whole priorities and with fractions. */
export function exerciseHeap<H>(
  make: (compare: (a: Ranked, b: Ranked) => number) => H,
  push: (heap: H, entry: Ranked) => unknown,
  take: (heap: H) => unknown,
): void {
  for (const [i, kind] of KINDS.entries()) {
    const heap = make(i % 2 ? (a, b) => a.rank - b.rank : (a, b) => b.rank - a.rank);
    const entries = many(
      (n) => ({ ...SHAPES[i](n), item: kind(n), rank: ((n * 7919) % COUNT) / (i + 1) }),
      COUNT / 10,
    );
    for (const entry of entries) push(heap, entry);
    entries.forEach(() => take(heap));
  }
}

export interface Ranked {
  item: unknown;
  rank: number;
}
