// How a collection lives behind Vue's `reactive`. Its methods then run with a proxy as `this`, which
// wraps every object that is read through it, unwraps what is written, and reruns effects on a write.
//
// A class on a plain array needs nothing from here: it reads and writes the array through `this`.
// A tree or a table cannot be watched half edited, so it is `Opaque`, and its owner keeps four rules:
//
// 1. A read depends on a field that every edit writes last (`dependOn`).
// 2. Items leave through an array that is reached from `this`, so Vue wraps them and tracks their fields.
//    An array that is inside an opaque object goes through `wrapFor`.
// 3. Items and keys that enter an opaque object are unwrapped first (`unwrapFor`).
// 4. A clone takes the items themselves, not their wrappers (`rawItemsOf`).
//
// Edits through `readonly`, and a deep `watch`, are the business of `guard.ts`.

/** What Vue's proxies answer to. No other object has these. */
interface Flags<T> {
  readonly __v_raw?: T;
  readonly __v_isReadonly?: boolean;
  readonly __v_isShallow?: boolean;
  readonly __v_isRef?: boolean;
}

/** Vue never wraps an instance of this. */
export abstract class Opaque {
  protected get __v_skip(): boolean {
    return true;
  }
}

/** Makes a running effect depend on a field, which the caller reads as the argument. */
export function dependOn(field: unknown): void {
  // No field holds this function. But a minifier would drop a read whose value is never used.
  if (field === dependOn) throw new TypeError();
}

/** The object behind a proxy of Vue's, and any other value as it is. */
export function rawOf<T>(value: T): T {
  const raw = (value as Flags<T> | undefined)?.__v_raw;
  return raw ? rawOf(raw) : value;
}

/** What Vue would store if `value` were assigned to a field of `owner`. */
export function unwrapFor<T>(owner: object, value: T): T {
  return (owner as Flags<object>).__v_raw === undefined ? value : unwrapBehind(owner, value);
}

/**
 * What Vue would give if `value` were read from a field of `owner`, whose getter `_self` must return
 * `this`. That getter is run on `value`, and the proxy wraps the result. So nothing is written.
 */
export function wrapFor<T>(owner: object, value: T): T {
  return (owner as Flags<object>).__v_raw ? wrapBehind(owner, value) : value;
}

/** The key under which `map` has, or would store, one that was passed in. Vue's own Map does the same. */
export function keyFor<K>(map: { has(key: K): boolean }, key: K): K {
  return (map as Flags<object>).__v_raw === undefined || rawOf(map).has(key) ? key : rawOf(key);
}

/** The items of a collection, unwrapped. An effect that asks depends on them all. */
export function rawItemsOf<T>(collection: { toArray(): T[] }): T[] {
  const items = collection.toArray();
  const raw = rawOf(collection);
  return raw === collection ? items : raw.toArray();
}

/** A field would give a ref's value, where a collection must give the ref. */
function wrapBehind<T>(proxy: object, value: T): T {
  return (value as Flags<T> | undefined)?.__v_isRef ? value : Reflect.get(proxy, '_self', value);
}

function unwrapBehind<T>(proxy: Flags<object>, value: T): T {
  const flags = value as Flags<T> | undefined;
  return proxy.__v_isShallow || flags?.__v_isShallow || flags?.__v_isReadonly
    ? value
    : rawOf(value);
}
