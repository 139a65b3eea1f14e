const LEAST = 0.1;
const FIRST = 0.25;
/** A pass over many keys can flush no more of the cache than this, if the rest is in use. */
const SAFE = 0.4;
const MOST = 0.9;

/**
 * How much of a cache's weight the entries on trial may have. It follows the ghosts that are asked
 * for, as in ARC (Megiddo and Modha, 2003): each shows that the queue which it left was too short.
 */
export class TrialShare {
  value = FIRST;
  /** The part of the recent evictions that were from the main queue. */
  private fromMain = 0;

  /** @param size Here and below, how many entries there are. */
  noteEviction(isFromMain: boolean, size: number): void {
    this.fromMain += (+isFromMain - this.fromMain) / (size + 1);
  }

  /** Gives a queue room for one more entry. Where its ghosts are the fewer, each counts for more. */
  noteReturn(isFromMain: boolean, size: number): void {
    const entry = 1 / (size + 1);
    const own = isFromMain ? this.fromMain : 1 - this.fromMain;
    const step = entry * Math.max(1, (1 - own) / (own + entry));
    this.value = Math.min(Math.max(this.value + (isFromMain ? -step : step), LEAST), MOST);
  }

  /**
   * Past the safe share, the trial has only borrowed the room, and an entry that is used again and
   * again takes its own back. So a long trial keeps keys that are read once and late, as tokens are,
   * and yet a pass that follows them flushes nothing popular.
   */
  notePopular(partOfWeight: number): void {
    if (this.value > SAFE) this.value = Math.max(this.value - partOfWeight, SAFE);
  }
}
