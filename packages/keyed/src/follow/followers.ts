import { type Commit, Follower, type Undoing } from './follower.js';

/** The indexes of one collection, as one follower. All of them prepare before any of them commits. */
export class Followers<T> extends Follower<T> {
  constructor(readonly all: readonly Follower<T>[]) {
    super();
  }

  preparePut(item: T, slot: number): Commit<number> {
    const { all } = this;
    if (all.length === 1) return all[0].preparePut(item, slot);
    return commitAll(all.map((each) => each.preparePut(item, slot)));
  }

  prepareInsert(items: readonly T[]): Commit<readonly number[]> {
    return commitAll(this.all.map((each) => each.prepareInsert(items)));
  }

  prepareRefresh(items: readonly T[], slots: readonly number[]): Commit {
    return commitAll(this.all.map((each) => each.prepareRefresh(items, slots)));
  }

  override prepareMove(slots: readonly number[]): Commit {
    return commitAll(this.all.map((each) => each.prepareMove?.(slots)));
  }

  override clashes(item: T, slot: number): boolean {
    return this.all.some((each) => each.clashes?.(item, slot));
  }

  override refused(error: unknown): boolean {
    return this.all.some((each) => each.refused?.(error));
  }

  remove(slot: number, undoing: Undoing): void {
    for (const each of this.all) each.remove(slot, undoing);
  }

  clear(undoing: Undoing): void {
    for (const each of this.all) each.clear(undoing);
  }

  override rewritten(slot: number, undoing: Undoing): void {
    for (const each of this.all) each.rewritten?.(slot, undoing);
  }

  renumbered(previous: readonly number[]): void {
    for (const each of this.all) each.renumbered(previous);
  }
}

function commitAll<S>(commits: readonly (Commit<S> | undefined)[]): Commit<S> {
  return (undoing, slots) => {
    for (const commit of commits) commit?.(undoing, slots);
  };
}
