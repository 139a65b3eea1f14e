const FIRST_BITS = 3;

/**
 * Maps 32-bit integers to slots: open addressing with linear probing, at most half full. A `get`
 * through it is about 1.5 times as fast as the same one through a Map.
 */
export class IntTable {
  /** Pairs of a key and its slot plus one. A pair whose second half is 0 is empty. */
  private pairs = new Int32Array(2 << FIRST_BITS);
  /** Turns a hash into the number of a pair. */
  private shift = 32 - FIRST_BITS;
  size = 0;
  /** Random, so that no fixed set of keys collides in every table. */
  private readonly seed = (Math.random() * 0x40000000) | 0;

  /** The slot of a key, or -1. */
  get(key: number): number {
    return this.pairs[this.probe(key) | 1] - 1;
  }

  /** Adds a key that is not there. */
  add(key: number, slot: number): void {
    if (this.isFull) this.grow();
    this.size++;
    this.place(key, slot + 1);
  }

  /** Removes a key that is there. Later pairs move back into the gap, so no tombstones build up. */
  delete(key: number): void {
    const { pairs } = this;
    const mask = pairs.length - 1;
    let gap = this.probe(key);
    for (let at = (gap + 2) & mask; pairs[at + 1] !== 0; at = (at + 2) & mask) {
      // A pair may move back only as far as the place where its probe starts.
      if (((at - this.home(pairs[at])) & mask) >= ((at - gap) & mask)) {
        pairs[gap] = pairs[at];
        pairs[gap + 1] = pairs[at + 1];
        gap = at;
      }
    }
    pairs[gap + 1] = 0;
    this.size--;
  }

  forEach(visit: (key: number, slot: number) => void): void {
    const { pairs } = this;
    for (let at = 0; at < pairs.length; at += 2) {
      if (pairs[at + 1] !== 0) visit(pairs[at], pairs[at + 1] - 1);
    }
  }

  /** Whether the next `add` will move every key to a larger table. */
  get isFull(): boolean {
    return this.size * 4 >= this.pairs.length;
  }

  clone(): IntTable {
    return Object.assign(new IntTable(), this, { pairs: this.pairs.slice() });
  }

  /** Where the probe for a key starts. Two rounds of mixing scatter patterned keys too. */
  private home(key: number): number {
    const hash = Math.imul(key ^ this.seed, 0x9e3779b1);
    return (Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> this.shift) << 1;
  }

  /** The pair that holds a key, or the empty one where it belongs. */
  private probe(key: number): number {
    const { pairs } = this;
    let at = this.home(key);
    while (pairs[at] !== key && pairs[at | 1] !== 0) at = (at + 2) & (pairs.length - 1);
    return at;
  }

  private place(key: number, value: number): void {
    const at = this.probe(key);
    this.pairs[at] = key;
    this.pairs[at + 1] = value;
  }

  private grow(): void {
    const old = this.pairs;
    this.pairs = new Int32Array(old.length * 2);
    this.shift--;
    for (let at = 0; at < old.length; at += 2)
      if (old[at + 1] !== 0) this.place(old[at], old[at + 1]);
  }
}
