import { hide } from '../tools/hide.js';
import { Opaque } from '../tools/vue.js';

/** Takes one step of an edit back. It runs on the very state that the step left. */
export type Undo = () => void;

/** For an edit that a batch may repeat for every item, an object takes half the memory of a closure. */
type Step = Undo | { undo(): void };

/** The steps that would undo the open batches of a collection. Outside a batch it holds none. */
export class Journal extends Opaque {
  /** Absent outside a batch. Hidden, so that a deep copy that is made inside one is not left in it. */
  declare private batches: { depth: number; readonly steps: Step[] } | undefined;

  /** How many batches are open, one inside the other. */
  get depth(): number {
    return this.batches === undefined ? 0 : this.batches.depth;
  }

  /** Opens a batch, and returns its mark. */
  open(): number {
    if (!Object.hasOwn(this, 'batches')) hide(this, 'batches', undefined);
    const batches = (this.batches ??= { depth: 0, steps: [] });
    batches.depth++;
    return batches.steps.length;
  }

  close(): void {
    if (this.batches && --this.batches.depth === 0) this.batches = undefined;
  }

  /** Does nothing outside a batch. Ask `depth` first where the step is costly to make. */
  record(undo: Step): void {
    this.batches?.steps.push(undo);
  }

  /** Undoes all that was recorded since `mark`, newest first. No error stops it. */
  rewind(mark: number): void {
    for (const step of this.batches?.steps.splice(mark).reverse() ?? []) {
      try {
        if (typeof step === 'function') step();
        else step.undo();
      } catch {
        // The error that failed the batch came first, and wins.
      }
    }
  }
}
