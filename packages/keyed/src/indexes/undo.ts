import type { Undo } from '@coll/core/kit';

/** Takes back several steps, newest first. */
export function undoAll(steps: readonly Undo[]): Undo {
  return () => {
    for (let i = steps.length - 1; i >= 0; i--) steps[i]();
  };
}

/** Takes back a step that changed nothing. */
export function undoNothing(): void {}

/** Writes a field or a slot, and returns what writes the old value back. */
export function assign<O, P extends keyof O>(target: O, property: P, value: O[P]): Undo {
  const previous = target[property];
  target[property] = value;
  return () => {
    target[property] = previous;
  };
}
