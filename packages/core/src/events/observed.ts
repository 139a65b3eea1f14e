/**
 * Looks whether a store's value has changed. If so, it adds its subscriber to `runs`, which are made
 * once every store has looked. Without `runs`, it runs the subscriber at once.
 */
export type StoreListener = (runs?: (() => void)[]) => void;

/** What a store needs of its source, which gives it by a protected `_observe()`. */
export interface Observed {
  /** Names the present items. Every change makes a new one, and undoing brings the old one back. */
  revision(): number;
  /**
   * As `revision`, but for the whole collection under the source, and also new once that has been
   * told of changes inside its items. `select` follows this, or `revision` where there is none.
   */
  state?(): number;
  /** Whether a batch is open, so that the present state may yet be undone. */
  isTentative(): boolean;
  /** Calls `listener` after each outermost call or batch that may have changed the source. */
  listen(listener: StoreListener): () => void;
}

/** For stores and wrappers: how to follow a source, if it can be followed. */
export function observe(source: unknown): Observed | undefined {
  return (source as { _observe?(): Observed | undefined } | undefined)?._observe?.();
}
