import { quietly } from './journal.js';

/**
 * Counts the changes to a hooked collection. Only its own methods write the counts:
 *
 * | Edit                                | Method    | `version` | `revision` | `changes` |
 * | ----------------------------------- | --------- | --------- | ---------- | --------- |
 * | Items come, go or move              | `advance` | rises     | is new     | rises     |
 * | An item or a key is replaced        | `revise`  |           | is new     | rises     |
 * | Items may have changed inside       | `touch`   |           |            | rises     |
 * | A batch is undone                   | `rewind`  | rises (*) | goes back  | rises     |
 *
 * (*) If it rose in the batch, since an iterator that began in there must fail.
 *
 * It is an object of its own, so that a collection that was frozen works wholly, and it is all that a
 * reactive proxy sees of an edit to `Opaque` storage. Behind such a proxy each write runs effects,
 * which may throw. The other counts still follow.
 */
export class Clock {
  /** What a loop watches. */
  version = 0;
  /** Names the present items, for `storeOf`. */
  revision = 0;
  /** What indexes and queries watch. */
  changes = 0;
  /** The count of changes that the last undoing ended on, and the state that it brought back. */
  private undone: { readonly changes: number; readonly state: number } | undefined = undefined;

  /** As `changes`, but it goes back when a batch is undone. For `select`. */
  get state(): number {
    const { changes, undone } = this;
    return undone !== undefined && undone.changes === changes ? undone.state : changes;
  }

  /** Makes a running effect depend on the items. It returns what it read, or a minifier would drop that. */
  track(): unknown {
    return this.revision;
  }

  /** As `track`, and a change inside an item counts too. */
  trackChanges(): unknown {
    return this.changes;
  }

  /** Whether it was reached through a read-only proxy, which then gives its warning for an edit. */
  refuses(): boolean {
    if (!(this as { __v_isReadonly?: boolean }).__v_isReadonly) return false;
    this.touch();
    return true;
  }

  advance(): void {
    try {
      this.version++;
    } finally {
      this.revise();
    }
  }

  revise(): void {
    try {
      this.changes++;
    } finally {
      this.revision = this.changes;
    }
  }

  touch(): void {
    this.changes++;
  }

  /** Ends the undoing of a batch, which began at these counts. */
  rewind(version: number, revision: number, changes: number, state: number): void {
    try {
      if (this.version !== version) this.version++;
    } finally {
      this.restore(revision, changes, state);
    }
  }

  /** As `rewind`, but for the version. */
  restore(revision: number, changes: number, state: number = changes): void {
    if (changes === this.changes) return;
    quietly(() => (this.undone = { changes: this.changes + 1, state }));
    quietly(() => this.changes++);
    this.revision = revision;
  }
}
