// The one guard against edits through Vue's `readonly`. That proxy drops some of an edit's writes and
// cannot see the others, so an edit must not begin at all. A class only lists its edits, in `_refusals`.
//
// A check in each method would cost every program. But Vue asks an object for `__v_skip` before it
// wraps it, so the checks are put on a class at that moment, and a program without Vue runs none.

/**
 * Each method that edits, with what it gives when it has changed nothing. One that has no such
 * answer has `'throws'`, or `'rejects'` if it returns a promise, or an error of its own to throw.
 * Setters need no entry.
 */
export type Refusals = Readonly<Record<string | symbol, unknown>>;

/** The base of a class that has edits and is no `Sequence`. */
export abstract class Guarded {
  protected abstract _refusals(): Refusals;

  protected get __v_skip(): boolean {
    return guardEdits(this);
  }
}

interface Owner {
  readonly __v_isReadonly?: boolean;
  readonly __v_raw?: object;
  _refusals(): Refusals;
  _contents?(): unknown;
  _isDisposed?(): boolean;
}

type Edit = (this: Owner | undefined, ...args: unknown[]) => unknown;

/** A method that does the same as an edit, but takes its arguments in an array. Most edits have none. */
type Bulk = Edit | false | undefined;

const MANY_ARGUMENTS = 10_000;

/** The prototypes of the classes that have been guarded, and the methods that guard them. */
const guarded = /* @__PURE__ */ new WeakSet<object>();

/** Guards every version of each edit, so that `super` leads to none that is not. Vue may then wrap `owner`. */
export function guardEdits(owner: object, bulkOf?: typeof pushAllOf): false {
  let layer = Object.getPrototypeOf(owner);
  // An instance whose methods are all stubs lists nothing, and leaves its class to the next one.
  const refusals = !guarded.has(layer) && (owner as Owner)._refusals();
  if (!refusals) return false;
  guarded.add(layer);
  Reflect.defineProperty(layer, '_watched', { get: watched, enumerable: true, configurable: true });
  for (; layer !== null; layer = Object.getPrototypeOf(layer)) {
    for (const name of Reflect.ownKeys(refusals)) {
      const method = Object.getOwnPropertyDescriptor(layer, name)?.value;
      if (typeof method !== 'function' || guarded.has(method)) continue;
      Reflect.set(layer, name, guard(name, method, bulkOf?.(layer, name)));
    }
  }
  return false;
}

/**
 * For a sequence, whose `push` spreads its arguments again. That of a user's subclass must not be skipped.
 * Ours is declared beside `_item` or `_refusals`. In older packages it is beside `_slotSince`, or in a
 * class whose base declares `_convert`.
 */
export function pushAllOf(layer: { pushAll?: Edit }, name: string | symbol): Bulk {
  return (
    name === 'push' &&
    (['_item', '_refusals', '_slotSince'].some((own) => Object.hasOwn(layer, own)) ||
      Object.hasOwn(Object.getPrototypeOf(layer), '_convert')) &&
    layer.pushAll
  );
}

/** Whether an object was reached through a read-only proxy. For the edits that no `_refusals` lists. */
export function isReadOnly(part: object): boolean {
  return (part as Owner).__v_isReadonly === true;
}

/** A deep `watch` follows `for…in`, which would not lead it to the items in opaque storage. */
function watched(this: Owner): unknown {
  return this.__v_raw && !this._isDisposed?.() ? this._contents?.() : undefined;
}

/** A plain method, which a test can stub, with the name and the other properties of the one it guards. */
function guard(name: string | symbol, method: Edit, bulk: Bulk): Edit {
  function edit(this: Owner | undefined, ...args: unknown[]): unknown {
    if (this?.__v_isReadonly) return refuse(this, name);
    // Passing the arguments on puts them on the stack once more, for which there may be no room.
    if (bulk && args.length > MANY_ARGUMENTS) return bulk.call(this, [...args]);
    return method.apply(this, args);
  }
  guarded.add(edit);
  return Object.defineProperties(edit, Object.getOwnPropertyDescriptors(method));
}

function refuse(proxy: Owner, name: string | symbol): unknown {
  const result = proxy._refusals()[name];
  if (result instanceof Error) throw result;
  if (result !== 'throws' && result !== 'rejects') {
    // The proxy drops this write, with the warning that it gives for any other.
    Reflect.set(proxy, name, undefined);
    return result;
  }
  const error = new TypeError(
    `Cannot run ${String(name)} through a read-only proxy: expected the collection`,
  );
  if (result === 'throws') throw error;
  return Promise.reject(error);
}
