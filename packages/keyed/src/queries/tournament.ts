/** How many places share a leaf: about one cache line of values. */
const LEAF = 8;

/**
 * The least and the most of an array of values, among which `NaN` is passed over. Each node holds
 * those of its two children. A change climbs only while it wins or loses something, which is seldom
 * more than a step or two.
 */
export class Tournament {
  /** A power of two. The root is node 1, and the first leaf is node `leaves`. */
  private readonly leaves: number;
  /** Node `n` has its least at `2n` and its most at `2n + 1`. */
  private readonly nodes: number[];

  constructor(private readonly values: readonly number[]) {
    let leaves = 1;
    while (leaves * LEAF < values.length) leaves *= 2;
    this.leaves = leaves;
    this.nodes = new Array<number>(leaves * 4).fill(NaN);
    for (let node = leaves * 2 - 1; node > 0; node--) this.play(node);
  }

  get least(): number {
    return this.nodes[2];
  }

  get most(): number {
    return this.nodes[3];
  }

  /** Follows a change of one value, and tells whether it could: the array may have outgrown it. */
  follow(place: number): boolean {
    if (place >= this.leaves * LEAF) return false;
    for (let node = this.leaves + ((place / LEAF) | 0); node > 0 && this.play(node);) node >>= 1;
    return true;
  }

  /** Works a node out from what is below it, and tells whether it has changed. */
  private play(node: number): boolean {
    const { nodes, values } = this;
    let least = Infinity;
    let most = -Infinity;
    if (node < this.leaves) {
      least = Math.min(nodes[node * 4], nodes[node * 4 + 2]);
      most = Math.max(nodes[node * 4 + 1], nodes[node * 4 + 3]);
    } else {
      const start = (node - this.leaves) * LEAF;
      for (let place = Math.min(start + LEAF, values.length) - 1; place >= start; place--) {
        const value = values[place];
        if (value !== value) continue;
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    if (Object.is(nodes[node * 2], least) && Object.is(nodes[node * 2 + 1], most)) return false;
    nodes[node * 2] = least;
    nodes[node * 2 + 1] = most;
    return true;
  }
}
