import { checkInteger, checkOptions } from '../checks/checks.js';
import { type AbortSignalLike, checkSignal } from './signal.js';

/** The ways in which a call may give up waiting. One that does has sent or taken nothing. */
export interface WaitOptions {
  /** An abort rejects the call with the signal's reason, or else an error named `AbortError`. */
  signal?: AbortSignalLike | undefined;
  /** After so many milliseconds, the call rejects with an error named `TimeoutError`. */
  timeout?: number | undefined;
}

/** `WaitOptions` as a call takes them: the signal may also be `null`, as it may for `fetch`. */
export interface WaitArgument extends Omit<WaitOptions, 'signal'> {
  signal?: AbortSignalLike | null | undefined;
}

/** Throws unless `value`, the option called `name`, is an integer from `min`, or `Infinity`. */
export function checkBound(name: string, value: number, min: number): void {
  if (value !== Infinity) checkInteger(`set ${name} to`, value, min, Infinity);
}

/** Throws unless the number `value`, the option called `name`, is a time. It may be fractional. */
export function checkTime(name: string, value: number): void {
  if (value >= 0) return;
  throw new RangeError(`Cannot set ${name} to ${value}: expected 0 to Infinity`);
}

/** Throws for bad options, and the reason of a signal that is already aborted. */
export function checkWait(options: WaitArgument | undefined): void {
  if (options === undefined) return;
  // As in the options of `fetch`, a signal of `null` is none.
  checkOptions(options, { signal: options?.signal === null ? 'any' : 'object', timeout: 'number' });
  checkTime('timeout', options.timeout ?? Infinity);
  checkSignal(options.signal);
}
