import { describe } from '../checks/describe.js';

/** An `AbortSignal`, spelt out so that these types need neither the DOM's nor Node's. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Throws a `TypeError` for what is no signal, and the reason of one that is already aborted. */
export function checkSignal(signal: AbortSignalLike | undefined): void {
  if (signal === undefined) return;
  if (
    typeof signal.aborted !== 'boolean' ||
    typeof signal.addEventListener !== 'function' ||
    typeof signal.removeEventListener !== 'function'
  ) {
    throw new TypeError(
      `Cannot use ${describe(signal)} as option "signal": expected an AbortSignal`,
    );
  }
  if (signal.aborted) throw signal.reason;
}
