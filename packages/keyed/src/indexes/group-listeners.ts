import { callEach, type Observed } from '@coll/core/kit';

type Listener = Parameters<Observed['listen']>[0];

/**
 * The stores of an index's groups. They share one listener on the source, which asks only those whose
 * group was touched. So an edit costs the same however many groups are on show.
 */
export class GroupListeners {
  /** Holds no empty set. */
  private readonly byGroup = new Map<unknown, Set<Listener>>();
  private touched = new Set<Set<Listener>>();
  /** Present while any group has a listener. */
  private stop: (() => void) | undefined = undefined;

  constructor(private readonly source: Observed) {}

  /** As `Observed.listen`, for one group. */
  listen(id: unknown, listener: Listener): () => void {
    const listeners = this.byGroup.get(id) ?? new Set();
    this.byGroup.set(id, listeners.add(listener));
    this.stop ??= this.source.listen((runs) => this.ask(runs));
    // What it has seen of an open batch may yet be undone.
    if (this.source.isTentative()) this.touched.add(listeners);
    return () => {
      if (!listeners.delete(listener) || listeners.size > 0) return;
      this.byGroup.delete(id);
      this.touched.delete(listeners);
      if (this.byGroup.size > 0) return;
      this.stop?.();
      this.stop = undefined;
    };
  }

  /** Has a group's stores asked once the present edit has ended. Undoing needs no call of its own. */
  touch(id: unknown): void {
    const listeners = this.byGroup.get(id);
    if (listeners) this.touched.add(listeners);
  }

  touchAll(): void {
    this.touched = new Set(this.byGroup.values());
  }

  private ask(runs: Parameters<Listener>[0]): void {
    if (this.touched.size === 0) return;
    const { touched } = this;
    this.touched = new Set();
    callEach(touched, (listeners) => callEach(listeners, (listener) => listener(runs)));
  }
}
