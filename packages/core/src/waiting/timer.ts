/** The longest delay that a timer takes. A longer one fires at once. */
export const MAX_DELAY = 2_147_483_647;

/**
 * Calls back after any number of milliseconds, or never for `Infinity`, and returns a function that
 * cancels it. Until then it keeps a Node process alive, unless it runs in the `background`.
 */
export function startTimer(
  delay: number,
  callback: () => void,
  background: boolean = false,
): (() => void) | undefined {
  if (delay === Infinity) return undefined;
  let timer: ReturnType<typeof setTimeout>;
  const wait = (left: number): void => {
    const then = left > MAX_DELAY ? () => wait(left - MAX_DELAY) : callback;
    timer = setTimeout(then, Math.min(left, MAX_DELAY));
    if (background) (timer as { unref?(): void }).unref?.();
  };
  // Timers drop the fraction, and would fire early.
  wait(Math.ceil(delay));
  return () => clearTimeout(timer);
}
