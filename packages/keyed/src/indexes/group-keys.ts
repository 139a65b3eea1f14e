import { changedError, copyIfDate, StepIterator } from '@coll/core/kit';

/** The names of some groups. It fails fast once `version` changes, and stays finished once it is. */
export function groupKeys<V, G>(
  groups: Iterator<V>,
  version: () => number,
  nameOf: (group: V) => G,
): IterableIterator<G> {
  const expected = version();
  let isFinished = false;
  return new StepIterator<G>(() => {
    if (!isFinished && version() !== expected) throw changedError();
    const step = groups.next();
    isFinished = step.done === true;
    return step.done ? step : { value: copyIfDate(nameOf(step.value)), done: false };
  });
}
