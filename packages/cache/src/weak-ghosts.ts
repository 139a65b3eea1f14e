/**
 * The marks of the objects that were lately evicted as keys. It keeps none of them alive. Without it,
 * a new loop over such keys would look like one endless pass, and never get in.
 */
export class WeakGhosts {
  // A weak map cannot tell its oldest key, so a whole generation is forgotten at once.
  private newer = new WeakMap<object, number>();
  private older = new WeakMap<object, number>();
  private added = 0;

  /** @param generation For how many more additions it should be known, at least. */
  add(key: object, mark: number, generation: number): void {
    if (++this.added > generation) {
      this.older = this.newer;
      this.newer = new WeakMap();
      this.added = 1;
    }
    this.newer.set(key, mark);
  }

  get(key: object): number | undefined {
    return this.newer.get(key) ?? this.older.get(key);
  }

  /** Changes the mark of a key that is known, and leaves its age alone. */
  set(key: object, mark: number): void {
    (this.newer.has(key) ? this.newer : this.older).set(key, mark);
  }
}
