import { Opaque, type Undo } from '@coll/core/kit';
import type { Follower } from '../follower.js';
import { undoAll } from './undo.js';

/** The indexes of one collection, as one follower. All of them prepare before any of them commits. */
export class IndexSet<T> extends Opaque implements Follower<T> {
  tables: readonly Follower<T>[] = [];

  prepareInsert(items: readonly T[]): (slots: readonly number[]) => Undo {
    const commits = this.tables.map((table) => table.prepareInsert(items));
    return (slots) => undoAll(commits.map((commit) => commit(slots)));
  }

  prepareReplace(slot: number, item: T): () => Undo {
    return commitAll(this.tables.map((table) => table.prepareReplace(slot, item)));
  }

  prepareRefresh(slots: readonly number[], items: readonly T[]): () => Undo {
    return commitAll(this.tables.map((table) => table.prepareRefresh(slots, items)));
  }

  remove(slots: readonly number[]): Undo {
    return undoAll(this.tables.map((table) => table.remove(slots)));
  }

  clear(): Undo {
    return undoAll(this.tables.map((table) => table.clear()));
  }

  reordered(slots: readonly number[]): Undo {
    return undoAll(this.tables.map((table) => table.reordered(slots)));
  }

  renumbered(previous: readonly number[]): void {
    for (const table of this.tables) table.renumbered(previous);
  }
}

function commitAll(commits: readonly (() => Undo)[]): () => Undo {
  return commits.length === 1 ? commits[0] : () => undoAll(commits.map((commit) => commit()));
}
