import { countSurvivors } from '../../../tooling/conformance/suite/assertions.js';

/** Whether the target of each `WeakRef` is gone after a full garbage collection. */
export async function collected(...refs) {
  await countSurvivors(refs);
  return refs.map((ref) => ref.deref() === undefined);
}
