import { GHOSTS, MAIN, type Table, TRIAL } from './table.js';

/** Decides which entry is evicted next, by the way that it moves slots between the table's queues. */
export interface Policy {
  /** An entry has been read. */
  use(slot: number): void;
  /** The key of an entry or a ghost is being written. Takes it out, and returns its next queue. */
  reclaim(slot: number): number;
  /** The entry to evict. There must be one. */
  victim(): number;
  /** Frees the slot of the victim, which has lost its value and left its queue, or keeps a ghost. */
  bury(slot: number): void;
  /** Forgets the ghosts that outnumber the entries. */
  trim(): void;
}

/** Least recently used: one queue, in which each use sends an entry to the end. */
export class LruPolicy implements Policy {
  constructor(private readonly table: Table<unknown, unknown>) {}

  use(slot: number): void {
    this.table.enqueue(slot, this.reclaim(slot));
  }

  reclaim(slot: number): number {
    this.table.dequeue(slot);
    return TRIAL;
  }

  victim(): number {
    return this.table.oldest(TRIAL);
  }

  bury(slot: number): void {
    this.table.free(slot);
  }

  trim(): void {}
}

const MAX_USES = 3;

// The trial queue's share of the weight. A pass over many keys can flush no more than that.
const LEAST_SHARE = 0.1;
const FIRST_SHARE = 0.25;
const MOST_SHARE = 0.4;

/**
 * S3-FIFO (Yang and others, 2023), with a share that adapts as in ARC (Megiddo and Modha, 2003).
 *
 * A new key is on trial, and is evicted at the end of it unless it was used meanwhile. If it was, it
 * joins the main queue, where each use pays for one more round. So a read only raises a count.
 *
 * An evicted key stays a while as a ghost. One that returns skips the trial, and shows that the queue
 * which it had left was too short. An entry's mark counts its uses, and a ghost's names that queue.
 */
export class AutoPolicy implements Policy {
  private trialShare = FIRST_SHARE;
  /** How many ghosts came from `TRIAL`, and from `MAIN`. */
  private readonly ghostsFrom = [0, 0];

  constructor(private readonly table: Table<unknown, unknown>) {}

  use(slot: number): void {
    const uses = this.table.markOf(slot);
    if (uses < MAX_USES) this.table.mark(slot, uses + 1);
  }

  reclaim(slot: number): number {
    const { table } = this;
    const queue = table.queueOf(slot);
    if (queue !== GHOSTS) {
      table.dequeue(slot);
      this.use(slot);
      return queue;
    }
    this.favour(table.markOf(slot));
    this.takeGhost(slot);
    table.mark(slot, 0);
    return MAIN;
  }

  victim(): number {
    const { table } = this;
    for (;;) {
      const queue = table.weightOf(TRIAL) >= table.weight * this.trialShare ? TRIAL : MAIN;
      const slot = table.oldest(queue);
      const uses = table.markOf(slot);
      if (uses === 0) return slot;
      // Uses on trial are often one burst, so only a full count earns a round in advance.
      table.mark(slot, queue === MAIN ? uses - 1 : uses === MAX_USES ? 1 : 0);
      table.dequeue(slot);
      table.enqueue(slot, MAIN);
    }
  }

  bury(slot: number): void {
    const { table } = this;
    const key = table.keys.slots[slot];
    // A ghost would keep an object alive.
    if (typeof key === 'object' || typeof key === 'function') return table.free(slot);
    const queue = table.queueOf(slot);
    this.ghostsFrom[queue]++;
    table.mark(slot, queue);
    table.enqueue(slot, GHOSTS);
  }

  trim(): void {
    const { table } = this;
    while (table.lengths[GHOSTS] > table.size) {
      const slot = table.oldest(GHOSTS);
      this.takeGhost(slot);
      table.free(slot);
    }
  }

  private takeGhost(slot: number): void {
    this.ghostsFrom[this.table.markOf(slot)]--;
    this.table.dequeue(slot);
  }

  /** Gives a queue room for one more entry. Where its ghosts are the fewer, each counts for more. */
  private favour(queue: number): void {
    const own = this.ghostsFrom[queue];
    const step = Math.max(1, (this.table.lengths[GHOSTS] - own) / own) / this.table.size;
    this.trialShare =
      queue === TRIAL
        ? Math.min(this.trialShare + step, MOST_SHARE)
        : Math.max(this.trialShare - step, LEAST_SHARE);
  }
}
