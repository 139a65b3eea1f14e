import { Guarded, type Observed, type Refusals } from '@coll/core/kit';

interface Link {
  readonly isDisposed: boolean;
  dispose(): void;
  observe(): Observed;
}

/** What the two indexes that are no sequence have in common. */
export abstract class LookupIndex extends Guarded {
  protected abstract readonly _link: Link;

  /** What it prints of itself. */
  protected abstract _counts(): string;

  /**
   * Stops following the source. After that a read is a `TypeError`, also of a group. It may be repeated.
   * To make or dispose of an index inside a batch or a hook is a `TypeError`.
   */
  dispose(): void {
    this._link.dispose();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const state = this._link.isDisposed ? '<disposed>' : `{ ${this._counts()} }`;
    return `${this.constructor.name} ${state}`;
  }

  /** What `select` follows. */
  protected _observe(): Observed {
    return this._link.observe();
  }

  protected _refusals(): Refusals {
    return { dispose: undefined };
  }
}
