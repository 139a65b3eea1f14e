import { hide } from '../tools/hide.js';
import { Opaque } from '../tools/vue.js';

/** Takes one step of an edit back. It runs on the very state that the step left. */
export type Undo = () => void;

/** For an edit that a batch may repeat for every item, an object takes half the memory of a closure. */
type Step = Undo | { undo(): void };

/**
 * A batch of no more steps leaves its array for the next. When each made its own, the engine at times
 * took those for long-lived, and a batch then cost 4 times as much.
 */
const KEPT_STEPS = 16;

/** The steps that would undo the open batches of a collection. Outside a batch it holds none. */
export class Journal extends Opaque {
  /** Hidden, so that a deep copy that is made inside a batch is not left in it. */
  declare private batches: { depth: number; readonly steps: Step[] } | undefined;

  /** How many batches are open, one inside the other. */
  get depth(): number {
    return this.batches === undefined ? 0 : this.batches.depth;
  }

  /** Opens a batch, and returns its mark. */
  open(): number {
    if (!Object.hasOwn(this, 'batches')) hide(this, 'batches', undefined);
    // Always assigned, so that a frozen journal refuses the batch.
    const batches = (this.batches = this.batches ?? { depth: 0, steps: [] });
    batches.depth++;
    return batches.steps.length;
  }

  close(): void {
    const { batches } = this;
    if (batches === undefined || --batches.depth > 0) return;
    if (batches.steps.length > KEPT_STEPS) this.batches = undefined;
    else while (batches.steps.length > 0) batches.steps.pop();
  }

  /** Does nothing outside a batch. Ask `depth` first where the step is costly to make. */
  record(undo: Step): void {
    if (this.batches?.depth) this.batches.steps.push(undo);
  }

  /** Undoes all that was recorded since `mark`, newest first. No error stops it. */
  rewind(mark: number): void {
    this.batches?.steps.splice(mark).reverse().forEach(quietly);
  }
}

/** Takes a step of an undoing. If it throws, the error that failed the batch came first, and wins. */
export function quietly(step: Step): void {
  try {
    if (typeof step === 'function') step();
    else step.undo();
  } catch {
    // The next step must still be taken.
  }
}
