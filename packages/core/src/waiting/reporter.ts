/** Returns a function that gives `onError` a failure which has no caller, and never throws. */
export function reporter(onError: (error: unknown) => unknown = log): (error: unknown) => void {
  return async (error) => {
    try {
      await onError(error);
    } catch (failure) {
      log(failure);
    }
  };
}

function log(error: unknown): void {
  console.error(error);
}
