import { hide } from '@coll/core/kit';
import type { Commit, Follower, PlannedEdit } from '../store/follower.js';
import { Concealed } from './concealed.js';

interface Followed<K, T> {
  followers: Required<Follower<K, T>> | undefined;
}

/** The followers of one collection, as one. All of them plan before any of them commits. */
class Followers<K, T> implements Required<Follower<K, T>> {
  private readonly _all: Concealed<readonly Follower<K, T>[]>;

  constructor(all: readonly Follower<K, T>[]) {
    this._all = new Concealed(all);
  }

  get all(): readonly Follower<K, T>[] {
    return this._all.value;
  }

  plan(edit: PlannedEdit<K, T>): Commit | undefined {
    const { all } = this;
    let commit: Commit | undefined;
    for (let i = 0; i < all.length; i++) {
      const next = all[i].plan?.(edit);
      if (next !== undefined) commit = commit === undefined ? next : both(commit, next);
    }
    return commit;
  }

  clashes(item: T, slot: number): boolean {
    return this.all.some((each) => each.clashes?.(item, slot));
  }

  refused(error: unknown): boolean {
    return this.all.some((each) => each.refused?.(error));
  }
}

export function addFollower<K, T>(store: Followed<K, T>, follower: Follower<K, T>): void {
  store.followers = new Followers([...followersOf(store), follower]);
}

export function removeFollower<K, T>(store: Followed<K, T>, follower: Follower<K, T>): void {
  const others = followersOf(store).filter((other) => other !== follower);
  store.followers = others.length > 0 ? new Followers(others) : undefined;
}

/** A follower that does nothing in a deep copy of its collection. */
export function uncopied<K, T>(plan: Follower<K, T>['plan']): Follower<K, T> {
  const follower = {};
  hide(follower, 'plan', plan);
  return follower;
}

function followersOf<K, T>({ followers }: Followed<K, T>): readonly Follower<K, T>[] {
  return (followers as Followers<K, T> | undefined)?.all ?? [];
}

function both(first: Commit, second: Commit): Commit {
  return (undoing, inserted) => {
    first(undoing, inserted);
    second(undoing, inserted);
  };
}
