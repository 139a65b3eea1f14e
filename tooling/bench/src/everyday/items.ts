/** How many items a timed collection holds. */
export const SIZE = 5000;

/** An object, or a number where the class holds numbers. Operations read both by `numberOf`. */
export interface Item {
  key: string;
  value: number;
}

export interface ItemKind {
  /** Items ascend with `n`. */
  make(n: number): unknown;
  /** Compiled anew with each caller, so it may use nothing from outside itself. */
  numberOf(item: never): number;
}

export const OBJECTS: ItemKind = {
  make: (n) => ({ key: `key-${n}`, value: n }),
  numberOf: (item: Item) => item.value,
};
export const INTEGERS: ItemKind = { make: (n) => n, numberOf: (item: number) => item };
export const FRACTIONS: ItemKind = { make: (n) => n + 0.5, numberOf: (item: number) => item };
export const BIGINTS: ItemKind = { make: BigInt, numberOf: (item: bigint) => Number(item) };

export function itemsOf(kind: ItemKind, count: number): Item[] {
  return Array.from({ length: count }, (_, n) => kind.make(n) as Item);
}

/**
 * A copy in the engine's best form: packed, and with numbers unboxed. Code that has met other
 * arrays makes neither, and even boxes the numbers of one that it reads, which would slow the rival.
 */
export function packed(items: Item[]): Item[] {
  return typeof items[0] === 'number'
    ? JSON.parse(JSON.stringify(items))
    : items.filter(() => true);
}
