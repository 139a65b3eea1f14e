import type { MaybeDisposable } from './disposable.js';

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
