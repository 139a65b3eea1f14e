import { Opaque } from '../tools/vue.js';

/** Takes one step of an edit back. It runs on the very state that the step left. */
export type Undo = () => void;

/** The steps that would undo the open batches of a collection. Outside a batch it holds none. */
export class Journal extends Opaque {
  /** How many batches are open, one inside the other. */
  depth = 0;
  private steps: Undo[] | undefined = undefined;

  /** Opens a batch, and returns its mark. */
  open(): number {
    this.depth++;
    return (this.steps ??= []).length;
  }

  close(): void {
    if (--this.depth === 0) this.steps = undefined;
  }

  /** Does nothing outside a batch. Ask `depth` first where the step is costly to make. */
  record(undo: Undo): void {
    this.steps?.push(undo);
  }

  /** Undoes all that was recorded since `mark`, newest first. No error stops it. */
  rewind(mark: number): void {
    for (const undo of (this.steps as Undo[]).splice(mark).reverse()) {
      try {
        undo();
      } catch {
        // The error that failed the batch came first, and wins.
      }
    }
  }
}
