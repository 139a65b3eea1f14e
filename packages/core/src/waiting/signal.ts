import { describe } from '../checks/describe.js';

/**
 * An `AbortSignal`, spelt out so that these types need neither the DOM's nor Node's.
 * @deprecated Outside core, use `WaitOptions`, which has the signal.
 */
export interface AbortSignalLike {
  readonly aborted: boolean;
  /** React Native's signals have none. */
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Throws a `TypeError` for what is no signal, and the reason of one that is already aborted. */
export function checkSignal(signal: AbortSignalLike | null | undefined): void {
  if (signal === undefined || signal === null) return;
  if (
    typeof signal.aborted !== 'boolean' ||
    typeof signal.addEventListener !== 'function' ||
    typeof signal.removeEventListener !== 'function'
  ) {
    throw new TypeError(
      `Cannot use ${describe(signal)} as option "signal": expected an AbortSignal`,
    );
  }
  if (signal.aborted) throw reasonOf(signal);
}

/** What an aborted signal rejects a call with. */
export function reasonOf({ reason }: AbortSignalLike): unknown {
  if (reason !== undefined) return reason;
  const message = 'Cannot continue: expected a signal that is not aborted';
  return Object.assign(new Error(message), { name: 'AbortError' });
}

/** The calls that share a signal, and its one listener, which is on it only while there are any. */
interface Watch {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

/** One listener for each signal: in Node, adding one costs O(listeners), and the 11th warns. */
const watches = /* @__PURE__ */ new WeakMap<AbortSignalLike, Watch>();

/** Calls back when the signal aborts, and returns a function that cancels it. */
export function onAbort(signal: AbortSignalLike, callback: () => void): () => void {
  const { callbacks, listener } = watches.get(signal) ?? watch(signal);
  if (callbacks.size === 0) signal.addEventListener('abort', listener);
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) signal.removeEventListener('abort', listener);
  };
}

function watch(signal: AbortSignalLike): Watch {
  const callbacks = new Set<() => void>();
  const watch = { callbacks, listener: () => callbacks.forEach((callback) => callback()) };
  watches.set(signal, watch);
  return watch;
}
