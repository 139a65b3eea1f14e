import { startTimer } from '@coll/core/kit';
import type { Member } from './member.js';

/**
 * The idle items of an `AsyncPool`, in order of release. They are linked, so that one which expires
 * or is evicted leaves in O(1).
 */
export class IdleList<T> {
  length = 0;
  newest: Member<T> | undefined = undefined;
  /**
   * Those whose time is up, in the order in which it ran out. They stay until they are removed. The
   * key is a member's `stopIdleTimer`, which is new each time, since a Map is slow with a key that returns.
   */
  readonly overdue = new Map<unknown, Member<T>>();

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
      this.overdue.set(member.stopIdleTimer, member);
      this.onOverdue();
    };
    member.stopIdleTimer = startTimer(this.idleTimeout, expire, true);
  }

  remove(member: Member<T>): Member<T> {
    member.stopIdleTimer?.();
    if (this.overdue.size > 0) this.overdue.delete(member.stopIdleTimer);
    this.link(member.older, member.newer);
    member.older = member.newer = member.stopIdleTimer = undefined;
    member.isIdle = false;
    this.length--;
    return member;
  }

  private link(older: Member<T> | undefined, newer: Member<T> | undefined): void {
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.newest = older;
  }
}
