import { Opaque } from '../tools/vue.js';

/**
 * A node of the tree: a chunk of items at height 0, and above that a branch of nodes. Any but the
 * root is at least a quarter full.
 */
export interface Chunk {
  readonly height: number;
  parent: Chunk | undefined;
  entries: unknown[];
  /** How many items are in or below it. */
  size: number;
}

export class ChunkNode extends Opaque implements Chunk {
  entries: unknown[] = [];
  size = 0;

  constructor(
    readonly height: number,
    public parent: Chunk | undefined,
  ) {
    super();
  }
}

/** The ways into a tree. */
export class Spine extends Opaque {
  root: Chunk = new ChunkNode(0, undefined);
  first = this.root;
  last = this.root;
  /** The cursor: the chunk last used, which is always in the tree, and the index of its first item. */
  chunk = this.root;
  start = 0;

  /** Finds the end chunks again after the shape has changed, and parks the cursor. */
  findEnds(): void {
    let [first, last] = [this.root, this.root];
    while (first.height > 0) {
      first = first.entries[0] as Chunk;
      last = last.entries[last.entries.length - 1] as Chunk;
    }
    this.first = first;
    this.last = last;
    this.park();
  }

  /** Puts the cursor where no edit can make it wrong. */
  park(): void {
    this.chunk = this.first;
    this.start = 0;
  }

  /** Moves the cursor, and tells whether it could: a deeply frozen tree must still be read. */
  point(chunk: Chunk, start: number): boolean {
    if (Object.isFrozen(this)) return false;
    this.chunk = chunk;
    this.start = start;
    return true;
  }
}
