/** Calls `callback` with every value, even if it throws for some, then rethrows the first error. */
export function callEach<T>(values: Iterable<T>, callback: (value: T) => void): void {
  let failure: { error: unknown } | undefined;
  for (const value of values) {
    try {
      callback(value);
    } catch (error) {
      failure ??= { error };
    }
  }
  if (failure) throw failure.error;
}
