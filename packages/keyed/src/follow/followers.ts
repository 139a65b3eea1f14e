import { type Commit, Follower, type Renumbering, type Undoing } from './follower.js';

/** The indexes of one collection, as one follower. All of them prepare before any of them commits. */
export class Followers<T> extends Follower<T> {
  constructor(readonly all: readonly Follower<T>[]) {
    super();
  }

  /** The plan of the only index, or else an array of one for each. */
  planPut(item: T, slot: number): unknown {
    const { all } = this;
    if (all.length === 1) return all[0].planPut(item, slot);
    const plans = new Array<unknown>(all.length);
    for (let i = 0; i < all.length; i++) plans[i] = all[i].planPut(item, slot);
    return plans;
  }

  put(plan: unknown, slot: number, undoing: Undoing): void {
    const { all } = this;
    if (all.length === 1) return all[0].put(plan, slot, undoing);
    for (let i = 0; i < all.length; i++) all[i].put((plan as unknown[])[i], slot, undoing);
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

  renumbered(slots: Renumbering): void {
    for (const each of this.all) each.renumbered(slots);
  }
}

function commitAll<S>(commits: readonly (Commit<S> | undefined)[]): Commit<S> {
  return (undoing, slots) => {
    for (const commit of commits) commit?.(undoing, slots);
  };
}
