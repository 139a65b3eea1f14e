const MAX_ITEMS = 256;
const MAX_CHILDREN = 32;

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

/**
 * A sequence in a counted B+ tree: O(log n) to reach or edit any position, O(1) to reach one near
 * the last. It checks no argument.
 *
 * Nodes and the cursor are not extensible, which keeps a reactive proxy such as Vue's out of them.
 * It would otherwise take a read that moves the cursor for a change, and run effects in the middle
 * of a split. It sees `count`, which every edit writes last, and `items`.
 */
export class ChunkTree<T> {
  private root = newChunk(0);
  private count = 0;
  /** The chunk last used, which is always in the tree, and the index of its first item. */
  private readonly cursor = Object.preventExtensions({ chunk: this.root, start: 0 });

  /** @param onPlace Hears which chunk an item is in, each time it enters one. For `indexOf`. */
  constructor(private readonly onPlace?: (item: T, chunk: Chunk) => void) {}

  get length(): number {
    return this.count;
  }

  /** The items of the cursor's chunk. */
  private get items(): T[] {
    return this.cursor.chunk.entries as T[];
  }

  /** If so, an item may have arrived in its wrapper, which only a write through `items` takes off. */
  private get isProxied(): boolean {
    return this.items !== this.cursor.chunk.entries;
  }

  get(index: number): T {
    const offset = this.seek(index, 0);
    return this.items[offset];
  }

  set(index: number, item: T): void {
    const offset = this.seek(index, 0);
    this.onPlace?.(item, this.cursor.chunk);
    this.items[offset] = item;
  }

  /** The index of an item, given the chunk that `onPlace` last named for it. O(log n). */
  indexOf(item: T, chunk: Chunk): number {
    let start = 0;
    for (let node = chunk; node.parent; node = node.parent) {
      const siblings = node.parent.entries as Chunk[];
      for (let i = 0; siblings[i] !== node; i++) start += siblings[i].size;
    }
    this.cursor.chunk = chunk;
    this.cursor.start = start;
    // An edit anywhere can change the answer, and this read is how a reactive proxy learns that.
    void this.count;
    return start + this.items.indexOf(item);
  }

  insert(index: number, item: T): void {
    const offset = this.seek(index, 1);
    const { chunk } = this.cursor;
    if (offset === chunk.size) chunk.entries.push(item);
    else chunk.entries.splice(offset, 0, item);
    this.onPlace?.(item, chunk);
    this.settle(chunk, 1);
    this.count++;
    if (this.isProxied) this.set(index, item);
  }

  insertAll(index: number, items: readonly T[]): void {
    if (items.length === 1) return this.insert(index, items[0]);
    const offset = this.seek(index, 1);
    const { chunk } = this.cursor;
    const { entries } = chunk;
    if (items.length <= MAX_ITEMS) entries.splice(offset, 0, ...items);
    else chunk.entries = entries.slice(0, offset).concat(items, entries.slice(offset));
    // A split places every item anyway.
    if (this.onPlace && !isOverfull(chunk)) for (const item of items) this.onPlace(item, chunk);
    this.settle(chunk, items.length);
    this.count += items.length;
    if (this.isProxied) items.forEach((item, i) => this.set(index + i, item));
  }

  /** Works a chunk at a time. */
  remove(index: number, count: number): void {
    for (let left = count; left > 0;) {
      const offset = this.seek(index, 0);
      const { chunk } = this.cursor;
      const taken = chunk.entries.splice(offset, left).length;
      this.settle(chunk, -taken);
      left -= taken;
    }
    this.count -= count;
  }

  move(from: number, to: number): void {
    const item = this.get(from);
    this.remove(from, 1);
    this.insert(to, item);
  }

  /** Moves the cursor to an index, and returns its offset. A `reach` of 1 accepts a chunk's end. */
  private seek(index: number, reach: 0 | 1): number {
    const offset = index - this.cursor.start;
    return offset >= 0 && offset < this.cursor.chunk.size + reach ? offset : this.descend(index);
  }

  private descend(index: number): number {
    let node = this.root;
    let offset = index;
    while (node.height > 0) {
      const children = node.entries as Chunk[];
      let i = 0;
      while (offset >= children[i].size && i < children.length - 1) offset -= children[i++].size;
      node = children[i];
    }
    this.cursor.chunk = node;
    this.cursor.start = index - offset;
    return offset;
  }

  /** Restores the invariants after the cursor's chunk has gained or lost items. */
  private settle(chunk: Chunk, gained: number): void {
    for (let node: Chunk | undefined = chunk; node; node = node.parent) node.size += gained;
    if (isOverfull(chunk) || isUnderfull(chunk)) this.rebalance(chunk);
  }

  private rebalance(chunk: Chunk): void {
    for (let node: Chunk | undefined = chunk; node; node = node.parent) {
      if (isUnderfull(node)) node = this.merge(node);
      if (isOverfull(node)) this.split(node);
    }
    if (this.root.height > 0 && this.root.entries.length === 1) {
      this.root = this.root.entries[0] as Chunk;
      this.root.parent = undefined;
    }
    this.descend(this.cursor.start);
  }

  /** Joins a node and a neighbour, and returns the one that remains. */
  private merge(node: Chunk): Chunk {
    const siblings = (node.parent as Chunk).entries as Chunk[];
    const position = Math.max(siblings.indexOf(node), 1);
    const left = siblings[position - 1];
    const [right] = siblings.splice(position, 1);
    return this.adopt(left, left.entries.concat(right.entries));
  }

  /** Replaces a node with as few even ones as will hold its entries. */
  private split(node: Chunk): void {
    if (!node.parent) this.root = this.adopt(newChunk(node.height + 1), [node]);
    const parent = node.parent as Chunk;
    const { entries } = node;
    const count = Math.ceil(entries.length / maxEntries(node));
    const pieces: Chunk[] = [];
    for (let i = 0; i < count; i++) {
      const share = entries.slice((i * entries.length) / count, ((i + 1) * entries.length) / count);
      pieces.push(this.adopt(newChunk(node.height, parent), share));
    }
    const siblings = parent.entries;
    const position = siblings.indexOf(node);
    parent.entries = siblings.slice(0, position).concat(pieces, siblings.slice(position + 1));
  }

  /** Makes `entries` those of `node`, and tells each of them so. */
  private adopt(node: Chunk, entries: unknown[]): Chunk {
    node.entries = entries;
    node.size = node.height > 0 ? 0 : entries.length;
    if (node.height > 0) {
      for (const child of entries as Chunk[]) {
        child.parent = node;
        node.size += child.size;
      }
    } else if (this.onPlace) {
      for (const item of entries as T[]) this.onPlace(item, node);
    }
    return node;
  }
}

function newChunk(height: number, parent?: Chunk): Chunk {
  return Object.preventExtensions({ height, parent, entries: [], size: 0 });
}

function maxEntries(node: Chunk): number {
  return node.height > 0 ? MAX_CHILDREN : MAX_ITEMS;
}

function isOverfull(node: Chunk): boolean {
  return node.entries.length > maxEntries(node);
}

function isUnderfull(node: Chunk): boolean {
  return node.parent !== undefined && node.entries.length * 4 < maxEntries(node);
}
