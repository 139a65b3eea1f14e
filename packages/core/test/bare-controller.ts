/** An `AbortController` whose signal has no `reason`, as React Native's. */
export function bareController() {
  const signal = Object.assign(new EventTarget(), { aborted: false });
  const abort = () => {
    signal.aborted = true;
    signal.dispatchEvent(new Event('abort'));
  };
  return { signal, abort };
}
