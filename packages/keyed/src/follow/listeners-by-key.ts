import { callEach, KeyMap, type Observed } from '@coll/core/kit';

type Listener = Parameters<Observed['listen']>[0];

/**
 * The stores of a source's rows or groups. They share one listener on the source, which asks only those
 * whose id was touched. So an edit costs the same however many are on show.
 */
export class ListenersByKey {
  /** Holds no empty set. */
  private readonly byId = new KeyMap<unknown, Set<Listener>>();
  private touched = new Set<Set<Listener>>();
  /** Present while any id has a listener. */
  private stop: (() => void) | undefined = undefined;

  constructor(private readonly source: Observed) {}

  get isEmpty(): boolean {
    return this.byId.size === 0;
  }

  /** As `Observed.listen`, for one id. */
  listen(id: unknown, listener: Listener): () => void {
    const listeners = this.byId.get(id) ?? new Set();
    if (listeners.size === 0) this.byId.add(id, listeners);
    listeners.add(listener);
    this.stop ??= this.source.listen((runs) => this.ask(runs));
    // What it has seen of an open batch may yet be undone.
    if (this.source.isTentative()) this.touched.add(listeners);
    return () => {
      if (!listeners.delete(listener) || listeners.size > 0) return;
      this.byId.delete(id);
      this.touched.delete(listeners);
      if (!this.isEmpty) return;
      this.stop?.();
      this.stop = undefined;
    };
  }

  /** Has the stores of an id asked once the present edit has ended. Undoing needs no call of its own. */
  touch(id: unknown): void {
    const listeners = this.byId.get(id);
    if (listeners) this.touched.add(listeners);
  }

  touchAll(): void {
    this.touched = new Set(this.byId.values());
  }

  private ask(runs: Parameters<Listener>[0]): void {
    const { touched } = this;
    if (touched.size === 0) return;
    this.touched = new Set();
    callEach(touched, (listeners) => callEach(listeners, (listener) => listener(runs)));
  }
}
