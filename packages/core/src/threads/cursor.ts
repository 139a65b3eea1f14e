import type { AbortSignalLike } from '../waiting/signal.js';
import { sleep, sleepSync } from './sleep.js';

export type Role = 'writer' | 'reader';

// The control words. Each cursor has a line of 32 to itself, and the flags share a third.
const WRITER = 0;
const READER = 32;
const ATTACHED = 64;
const CLOSED = 65;
export const CONTROL_WORDS = 96;

/** The low bit of a cursor's word: the other end sleeps until it moves. The rest is the position. */
const WATCHED = 1;

/**
 * One end's part in the lock-free protocol of a ring with one writer and one reader.
 *
 * Each end moves its own position, modulo twice the limit. So no position ever overflows, a full
 * ring differs from an empty one, and the limit need not be a power of two. The slots from the
 * reader's position up to the writer's are the reader's, and the others are the writer's.
 *
 * **Why no slot is raced for.** Slots are read and written plainly, but control words only through
 * `Atomics`, always as the same 32 bits. JavaScript puts all such operations in one total order, and
 * one that reads a value synchronizes with the one that wrote it. An end finishes with a slot, then
 * publishes its position; the other end reads that position, then starts on the slot. So each use of
 * a slot happens before the next, and a program without data races sees no stale or torn value.
 * Setting or clearing `WATCHED` in between reads and writes the word in one step, which carries
 * that chain on. A position that was read long ago errs on the safe side, since the other end only
 * ever gives slots up; so it is read again only when the slots known of have run out.
 *
 * **Why no wake-up is lost.** A sleeper (1) sets `WATCHED` in the other end's word, (2) takes a
 * second look, and (3) sleeps only if that word is still as step 1 left it, which `Atomics.wait`
 * tests and acts on as one step. The other end publishes by exchanging the word. If that comes
 * before step 1, the second look sees it. If it comes after, it finds `WATCHED` and notifies; and
 * should the notify come before step 3, the word has changed and there is no sleep. Closing sets
 * its flag, clears `WATCHED` and then notifies, so the same three cases hold.
 *
 * **Why a death loses nothing.** Publishing is one atomic step, so a thread dies before or after it.
 * It can owe no more than a notify, which the end that takes over makes good.
 */
export class Cursor {
  /** Whether this end, rather than the other, has closed the ring. */
  private closedHere: boolean;
  /** From 0 up to twice the limit. It is always what this end's word holds. */
  private position: number;
  /** How many slots from `position` on were this end's at the last look. There may be more now. */
  private known = 0;
  private readonly writes: boolean;
  /** This end's bit in `ATTACHED` and `CLOSED`. */
  private readonly flag: number;
  private readonly own: number;
  private readonly other: number;

  constructor(
    private readonly words: Int32Array,
    readonly limit: number,
    role: Role,
    takeOver: boolean,
  ) {
    this.writes = role === 'writer';
    this.flag = this.writes ? 1 : 2;
    this.own = this.writes ? WRITER : READER;
    this.other = this.writes ? READER : WRITER;
    if (Atomics.or(words, ATTACHED, this.flag) & this.flag) {
      if (!takeOver) {
        throw new TypeError(
          `Cannot attach a second ${role}: expected { takeOver: true } once the first has died`,
        );
      }
      this.wakeBoth();
    }
    this.position = Atomics.load(words, this.own) >> 1;
    this.closedHere = (Atomics.load(words, CLOSED) & this.flag) !== 0;
  }

  /** The next slot to write or read. */
  get slot(): number {
    return this.position < this.limit ? this.position : this.position - this.limit;
  }

  /** How many slots are written and not yet read. */
  get length(): number {
    return this.writes ? this.limit - this.count() : this.count();
  }

  /** How many slots from `slot` on, wrapping, are this end's to use, up to `wanted`. */
  available(wanted: number): number {
    return this.known >= wanted ? wanted : Math.min((this.known = this.count()), wanted);
  }

  /** Hands `count` available slots to the other end. */
  advance(count: number): void {
    const position = this.position + count;
    this.position = position < 2 * this.limit ? position : position - 2 * this.limit;
    this.known -= count;
    if (Atomics.exchange(this.words, this.own, this.position << 1) & WATCHED) {
      Atomics.notify(this.words, this.own);
    }
  }

  close(): void {
    this.closedHere = true;
    Atomics.or(this.words, CLOSED, this.flag);
    this.wakeBoth();
  }

  /** Throws if this very end has closed the ring. The other end's close is no fault of the caller. */
  checkOpen(action: string): void {
    if (this.closedHere) throw new TypeError(`Cannot ${action} after close: expected an open end`);
  }

  /** What a wait would end with now, or `undefined` if it would go on. */
  state(): 'ready' | 'closed' | undefined {
    // The flag is read first: whatever was published before it was set is then sure to be seen.
    if (Atomics.load(this.words, CLOSED) === 0) return this.hasSlot() ? 'ready' : undefined;
    return !this.writes && this.hasSlot() ? 'ready' : 'closed';
  }

  /** Blocks until `state` may have changed, or for `timeout` milliseconds. */
  sleepSync(timeout: number): void {
    const word = this.watch();
    if (word !== undefined) sleepSync(this.words, this.other, word, timeout);
  }

  /** Like `sleepSync`, without blocking. An abort ends it too. */
  sleep(timeout: number, signal: AbortSignalLike | undefined): Promise<void> | undefined {
    const word = this.watch();
    return word === undefined ? undefined : sleep(this.words, this.other, word, timeout, signal);
  }

  /** Asks to be woken. Returns the value to sleep on, unless the second look finds no need. */
  private watch(): number | undefined {
    const word = Atomics.or(this.words, this.other, WATCHED) | WATCHED;
    return this.state() ? undefined : word;
  }

  /** Unlike `available`, it writes nothing, so it can be asked of an end that is frozen. */
  private hasSlot(): boolean {
    return this.known > 0 || this.count() > 0;
  }

  /** Reads the other end's position, and counts this end's slots anew. */
  private count(): number {
    // The reader may go as far as the writer, and the writer one lap further than the reader.
    const end = (Atomics.load(this.words, this.other) >> 1) + (this.writes ? this.limit : 0);
    return (end - this.position + 2 * this.limit) % (2 * this.limit);
  }

  private wakeBoth(): void {
    for (const index of [WRITER, READER]) {
      Atomics.and(this.words, index, ~WATCHED);
      Atomics.notify(this.words, index);
    }
  }
}
