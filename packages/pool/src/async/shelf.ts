import { startTimer } from '@coll/core/kit';
import type { Member } from './member.js';

/**
 * The idle items of an `AsyncPool`, in order of release. They are linked, so that one which expires
 * or is evicted leaves in O(1).
 */
export class Shelf<T> {
  length = 0;
  newest: Member<T> | undefined = undefined;
  /** Those whose time is up, in the order in which it ran out. They stay until they are removed. */
  readonly overdue = new Set<Member<T>>();

  constructor(
    private readonly idleTimeout: number,
    private readonly onOverdue: () => void,
  ) {}

  add(member: Member<T>): void {
    // Resets may end in another order than they began.
    let older = this.newest;
    let newer: Member<T> | undefined;
    for (; older && older.turn > member.turn; older = older.older) newer = older;
    this.link(older, member);
    this.link(member, newer);
    member.isIdle = true;
    this.length++;
    const expire = (): void => {
      this.overdue.add(member);
      this.onOverdue();
    };
    member.stopTimer = startTimer(this.idleTimeout, expire, true);
  }

  remove(member: Member<T>): Member<T> {
    member.stopTimer?.();
    this.link(member.older, member.newer);
    member.older = member.newer = member.stopTimer = undefined;
    member.isIdle = false;
    this.length--;
    if (this.overdue.size > 0) this.overdue.delete(member);
    return member;
  }

  private link(older: Member<T> | undefined, newer: Member<T> | undefined): void {
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.newest = older;
  }
}
