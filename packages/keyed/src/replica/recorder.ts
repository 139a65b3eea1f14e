import { batchAll, describe, isPlainObject } from '@coll/core/kit';
import { addFollower, removeFollower, uncopied } from '../follow/followers.js';
import type { Commit, Follower } from '../store/follower.js';
import { Member } from './member.js';
import type { Collections, Edit, Patch } from './patch.js';
import { record } from './record.js';

/** Ties collections together, and gathers their edits into patches. */
export class Recorder {
  readonly members = new Map<string, Member>();
  readonly collections: readonly Member['collection'][];
  /** The patch that has yet to close. Undoing a batch takes its edits out again. */
  edits: Edit[] = [];
  private readonly followers = new Map<Member, Follower<unknown, unknown>>();

  /** @param onClose Called whenever no edit is open any more, with those since. It must not throw. */
  constructor(
    collections: Collections,
    private readonly onClose: (edits: Patch) => void,
  ) {
    if (!isPlainObject(collections)) {
      throw new TypeError(
        `Cannot make a Replica of ${describe(collections)}: expected an object of collections by name`,
      );
    }
    const feeds = new Set<object>();
    for (const [name, collection] of Object.entries(collections)) {
      const member = new Member(name, collection as Member['collection']);
      const feed = member.collection['_feed'];
      if (feeds.has(feed) || feed.start().link) {
        throw new TypeError(
          `Cannot use collection "${name}" twice: expected it to be in one Replica, under one name`,
        );
      }
      feeds.add(feed);
      this.members.set(name, member);
    }
    this.collections = Array.from(this.members.values(), (member) => member.collection);
    this.checkIdle('make a Replica');
    // It refuses a collection that cannot be edited, while nothing has been attached.
    this.batch(() => {});
    for (const member of this.members.values()) this.attach(member);
  }

  /** Whether no edit is open, and every listener has heard of the last. */
  get isIdle(): boolean {
    return this.collections.every((collection) => collection['_feed'].isIdle);
  }

  get isEditing(): boolean {
    return this.collections.some((collection) => collection['_feed'].isEditing);
  }

  checkIdle(action: string): void {
    if (!this.isEditing) return;
    throw new TypeError(`Cannot ${action} in a batch or a hook: expected no edit under way`);
  }

  batch<R>(work: () => R): R {
    return batchAll(this.collections, work);
  }

  /** Has the collections' stores look again: now, or else as the edit under way ends. */
  serveStores(): void {
    if (this.isIdle) this.batch(() => {});
  }

  /** Runs `work` inside a batch that is open, and returns the edits that it made. */
  editsOf(work: () => void): Patch {
    const start = this.edits.length;
    work();
    return this.edits.slice(start);
  }

  memberOf(edit: Edit): Member {
    return this.members.get(edit.collection) as Member;
  }

  detach(): void {
    for (const [member, follower] of this.followers) {
      member.collection['_feed'].start().link = undefined;
      removeFollower(member.source.store, follower);
    }
  }

  private attach(member: Member): void {
    const follower = uncopied((planned) => this.adder(record(member, planned)));
    this.followers.set(member, follower);
    addFollower(member.source.store, follower);
    const { collections } = this;
    member.collection['_feed'].start().link = { collections, batchAll, onIdle: () => this.close() };
  }

  private adder(added: Edit[]): Commit {
    return (undoing) => {
      const start = this.edits.length;
      if (start === 0) this.edits = added;
      else for (const edit of added) this.edits.push(edit);
      undoing?.record(() => this.edits.splice(start));
    };
  }

  private close(): void {
    if (this.isEditing) return;
    const { edits } = this;
    this.edits = [];
    this.onClose(edits);
  }
}
