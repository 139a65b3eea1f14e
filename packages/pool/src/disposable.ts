type DisposeKey = SymbolConstructor extends { dispose: infer Key extends symbol } ? Key : never;

/** `Disposable` where the program's `lib` declares it, and otherwise nothing. */
export type MaybeDisposable = Record<DisposeKey, () => void>;

/** Lets `using` end the life of `target`, where the engine has `Symbol.dispose`. */
export function disposable<T>(target: T, dispose: () => void): T & MaybeDisposable {
  if (Symbol.dispose) (target as MaybeDisposable)[Symbol.dispose] = dispose;
  return target as T & MaybeDisposable;
}

/** Calls the item's own `Symbol.dispose`, if it has one. */
export function disposeItself(item: Partial<MaybeDisposable>): void {
  if (Symbol.dispose) item[Symbol.dispose]?.();
}
