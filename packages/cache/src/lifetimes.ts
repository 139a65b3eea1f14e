import { describe, SlotHeap } from '@coll/core/kit';
import type { Ttl } from './options.js';

/** Reads the user's clock, or else the default one, which is looked up anew for fake timers' sake. */
export function readClock(now: (() => number) | undefined): number {
  const time = now === undefined ? performance.now() : now();
  if (Number.isFinite(time)) return time;
  throw numberError(time, 'the time: expected a finite number');
}

/** The milliseconds for which a value is to be kept. */
export function lifetimeOf<K, V>(ttl: Ttl<K, V>, value: V, key: K): number {
  if (typeof ttl === 'number') return ttl;
  const lifetime = ttl(value, key);
  if (typeof lifetime === 'number' && !Number.isNaN(lifetime)) return lifetime;
  throw numberError(lifetime, 'a ttl: expected a number');
}

function numberError(value: unknown, role: string): Error {
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  return new Kind(`Cannot use ${describe(value)} as ${role}`);
}

/** The deadlines of the entries that have one. A cache makes this as it first needs it. */
export class Lifetimes {
  private readonly deadlines = new SlotHeap();

  deadlineOf(slot: number): number {
    return this.deadlines.has(slot) ? this.deadlines.priorityOf(slot) : Infinity;
  }

  setDeadline(slot: number, deadline: number): void {
    if (deadline === Infinity) this.deadlines.delete(slot);
    else this.deadlines.set(slot, deadline);
  }

  hasExpired(slot: number, now: number): boolean {
    return this.deadlineOf(slot) <= now;
  }

  /** The slot that expired first, if any has. */
  firstExpired(now: number): number | undefined {
    const slot = this.deadlines.first();
    return slot >= 0 && this.hasExpired(slot, now) ? slot : undefined;
  }

  /** Follows a compaction of the table. */
  renumber(moved: Int32Array): void {
    this.deadlines.renumber((slot) => moved[slot]);
  }
}
