import type { AbortSignalLike } from '../waiting/signal.js';
import { MAX_DELAY } from '../waiting/timer.js';

/** How long to nap between looks where the engine lacks `Atomics.waitAsync`. */
const POLL_DELAY = 4;

/** Blocks while a word holds `value`, until it is notified or `timeout` has passed. */
export function sleepSync(words: Int32Array, index: number, value: number, timeout: number): void {
  try {
    Atomics.wait(words, index, value, timeout);
  } catch (cause) {
    throw new TypeError('Cannot block this thread: expected wait in place of waitSync', { cause });
  }
}

/** Like {@link sleepSync}, but an abort ends it too. It may end early, so look again afterwards. */
export async function sleep(
  words: Int32Array,
  index: number,
  value: number,
  timeout: number,
  signal: AbortSignalLike | undefined,
): Promise<void> {
  const hasTimers = typeof setTimeout === 'function'; // An AudioWorklet has none.
  if (typeof Atomics.waitAsync !== 'function') {
    if (!hasTimers) throw new TypeError('Cannot wait: expected Atomics.waitAsync or setTimeout');
    return new Promise((resolve) => setTimeout(resolve, Math.min(timeout, POLL_DELAY)));
  }
  // Nothing but a notify takes a waiter off the engine's list, so that is how we cancel.
  const wake = (): number => Atomics.notify(words, index);
  // The timer also keeps a Node process alive, which `waitAsync` does not.
  const timer = hasTimers ? setTimeout(wake, Math.min(timeout, MAX_DELAY)) : undefined;
  signal?.addEventListener('abort', wake);
  await Atomics.waitAsync(words, index, value, hasTimers ? Infinity : timeout).value;
  signal?.removeEventListener('abort', wake);
  if (hasTimers) clearTimeout(timer);
}
