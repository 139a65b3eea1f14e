import { callEach } from './call-each.js';

/**
 * Counts the changes to a hooked collection. It is an object of its own, so that a collection that
 * was frozen works wholly, and it is all that a reactive proxy sees of an edit to `Opaque` storage.
 *
 * Behind such a proxy each write runs effects, which may throw. The other counts still follow.
 */
export class Clock {
  /** Goes up whenever items are added, removed or reordered. */
  version = 0;
  /** Names the present state. Every change makes a new one, and undoing brings the old one back. */
  revision = 0;
  /** How many changes there have been, undone or not. */
  changes = 0;
  /** The count of changes that the last undoing ended on, and the state that it brought back. */
  private undone: { readonly changes: number; readonly state: number } | undefined = undefined;

  /** As `revision`, but it is also new when only `changes` went up, as for a change inside an item. */
  get state(): number {
    const { changes, undone } = this;
    return undone !== undefined && undone.changes === changes ? undone.state : changes;
  }

  /** Makes a running effect depend on every change. As `dependOn`, an import that loops must avoid. */
  track(): void {
    void this.revision;
  }

  /** As `track`, and a change inside an item counts too. For indexes and queries. */
  trackChanges(): void {
    void this.changes;
  }

  /** Ends an edit that added, removed or reordered items. */
  advance(): void {
    try {
      this.version++;
    } finally {
      this.revise();
    }
  }

  /** Ends the undoing of a batch, which began at these counts. An index may change under one revision. */
  restore(revision: number, changes: number, state: number = changes): void {
    if (changes === this.changes) return;
    const undone = { changes: this.changes + 1, state };
    callEach(
      [() => (this.undone = undone), () => this.changes++, () => (this.revision = revision)],
      (write) => write(),
    );
  }

  /** Ends an edit that replaced an item or a key in place. */
  revise(): void {
    try {
      this.changes++;
    } finally {
      this.revision = this.changes;
    }
  }
}
