/** What a callback with a time limit is given. */
export interface TimeLimit {
  /** The `AbortSignal` of the DOM's or Node's types. It aborts with the `TimeoutError`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- any other `fetch` must take it too
  readonly signal: typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : any;
}

/** The error of what took too long, as in "Cannot load: expected a value within 5 ms". */
export function timeoutError(action: string, awaited: string, timeout: number): Error {
  const message = `Cannot ${action}: expected ${awaited} within ${timeout} ms`;
  return Object.assign(new Error(message), { name: 'TimeoutError' });
}
