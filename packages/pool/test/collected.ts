import { setImmediate } from 'node:timers/promises';

/** Whether the target of each `WeakRef` is gone after a full garbage collection. */
export async function collected(...refs) {
  await setImmediate(); // A WeakRef holds on to its target until the task ends.
  globalThis.gc();
  return refs.map((ref) => ref.deref() === undefined);
}
