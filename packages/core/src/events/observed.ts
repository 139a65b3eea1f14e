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

/** Several sources as one. Its listeners wait until none of them has a batch open. */
export function observeAll(all: readonly Observed[]): Observed {
  if (all.length === 1) return all[0];
  const isTentative = (): boolean => all.some((one) => one.isTentative());
  const state = jointName(() => all.map((one) => one.state?.() ?? one.revision()), isTentative);
  return {
    isTentative,
    revision: state,
    state,
    listen(listener) {
      let stopWaiting: (() => void) | undefined;
      const listenTo = (source: Observed): (() => void) =>
        source.listen((runs) => {
          stopWaiting?.();
          // A source that is a part of its collection tells only those who began in the batch of its end.
          const busy = all.find((one) => one.isTentative());
          stopWaiting = busy && listenTo(busy);
          if (!busy) listener(runs);
        });
      const stops = all.map(listenTo);
      return () => [...stops, stopWaiting].forEach((stop) => stop?.());
    },
  };
}

/** One number for several, which is the same while they are, and again once a batch is undone. */
function jointName(read: () => number[], isTentative: () => boolean): () => number {
  let count = 0;
  let latest: { readonly parts: number[]; readonly name: number } | undefined;
  let settled = latest;
  return () => {
    const parts = read();
    const known = [latest, settled].find((one) => one?.parts.every((part, i) => part === parts[i]));
    latest = known ?? { parts, name: ++count };
    if (!isTentative()) settled = latest;
    return latest.name;
  };
}
