/**
 * Recognises the objects that were lately evicted as keys, and keeps none of them alive. Without it,
 * a new loop over such keys would look like one endless pass, and never get in.
 */
export class WeakGhosts {
  // A weak set cannot tell its oldest member, so a whole generation is forgotten at once.
  private newer = new WeakSet<object>();
  private older = new WeakSet<object>();
  private added = 0;

  /** @param generation For how many more additions it should be known, at least. */
  add(key: object, generation: number): void {
    if (++this.added > generation) {
      this.older = this.newer;
      this.newer = new WeakSet();
      this.added = 1;
    }
    this.newer.add(key);
  }

  has(key: object): boolean {
    return this.newer.has(key) || this.older.has(key);
  }
}
