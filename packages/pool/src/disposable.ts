/** The type of one of `Symbol`'s keys, or `Otherwise` if the program's `lib` does not declare it. */
type KeyOr<Name extends string, Otherwise> =
  SymbolConstructor extends Record<Name, infer Key extends symbol> ? Key : Otherwise;

/** `Disposable` where the program's `lib` declares it, and otherwise nothing. */
type MaybeDisposable = Record<KeyOr<'dispose', never>, () => void>;

// A class needs its member to be a method, or TypeScript lets no subclass override it with one.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is the key where `lib` has none
declare const noDispose: unique symbol;
declare const dispose: KeyOr<'dispose', typeof noDispose>;
declare const asyncDispose: KeyOr<'asyncDispose', typeof noDispose>;

export interface DisposeMethod {
  [dispose](): void;
}

export interface AsyncDisposeMethod {
  [asyncDispose](): Promise<void>;
}

/** One loan, for `using` or to hand on. Ending it twice releases once. */
export interface Lease<T> extends MaybeDisposable {
  readonly value: T;
  release(): void;
}

export function leaseOf<T>(value: T, release: () => void): Lease<T> {
  const lease = { value, release } as Lease<T>;
  if (Symbol.dispose) lease[Symbol.dispose] = release;
  return lease;
}

/**
 * Lets `using` call a class's `dispose`, where the engine has the `key` for that. Constructors call
 * this, since a polyfill may load after we do. It is on the prototype, so a subclass can override it.
 */
export function disposeUnder(key: symbol | undefined, prototype: { dispose(): unknown }): void {
  if (!key || key in prototype) return;
  Object.defineProperty(prototype, key, {
    value(this: typeof prototype): unknown {
      return this.dispose();
    },
    writable: true,
    configurable: true,
  });
}

/** Calls the item's own `Symbol.dispose`, if it has one. */
export function disposeItself(item: Partial<Disposable>): void {
  if (Symbol.dispose) item[Symbol.dispose]?.();
}

/** Calls the item's own `Symbol.asyncDispose`, or else its `Symbol.dispose`. */
export function disposeItselfAsync(item: Partial<AsyncDisposable & Disposable>): unknown {
  const method = Symbol.asyncDispose && item[Symbol.asyncDispose];
  return method ? method.call(item) : disposeItself(item);
}
