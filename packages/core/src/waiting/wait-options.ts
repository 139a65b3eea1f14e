import { checkInteger, checkOptions } from '../checks/checks.js';
import { type AbortSignalLike, checkSignal } from './signal.js';

/** The ways in which a call may give up waiting. One that does has sent or taken nothing. */
export interface WaitOptions {
  /** An abort rejects the call with the signal's reason. */
  signal?: AbortSignalLike;
  /** After so many milliseconds, the call rejects with an error named `TimeoutError`. */
  timeout?: number;
}

/** Throws unless `value`, the option called `name`, is an integer from `min`, or `Infinity`. */
export function checkBound(name: string, value: number, min: number): void {
  if (value !== Infinity) checkInteger(`set ${name} to`, value, min, Infinity);
}

/** Throws for bad options, and the reason of a signal that is already aborted. */
export function checkWait(options: WaitOptions | undefined): void {
  if (options === undefined) return;
  checkOptions(options, { signal: 'object', timeout: 'number' });
  checkBound('timeout', options.timeout ?? Infinity, 0);
  checkSignal(options.signal);
}
