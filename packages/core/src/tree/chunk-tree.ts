import type { Run } from '../sequence/run.js';
import { dependOn } from '../tools/vue.js';
import { type Chunk, ChunkNode, Spine } from './chunk.js';

/** The most entries in a node. Tests make them small, so that a dozen items split one. */
export interface NodeSizes {
  readonly items: number;
  readonly children: number;
}

const DEFAULT_SIZES: NodeSizes = { items: 256, children: 32 };

/**
 * A sequence in a counted B+ tree: O(log n) to reach or edit any position, O(1) to reach one near
 * the last. It checks no argument.
 *
 * A reactive proxy sees `_count`, which every edit writes last, and the arrays that the three getters give.
 */
export class ChunkTree<T> {
  protected readonly _spine = new Spine();
  protected _count = 0;

  /** @param _onPlace Hears which chunk an item is in, each time it enters one. For `indexOf`. */
  constructor(
    private readonly _onPlace?: (item: T, chunk: Chunk) => void,
    protected readonly _sizes: NodeSizes = DEFAULT_SIZES,
  ) {}

  get length(): number {
    return this._count;
  }

  private get _cursorItems(): T[] {
    return this._spine.chunk.entries as T[];
  }

  private get _firstItems(): T[] {
    return this._spine.first.entries as T[];
  }

  private get _lastItems(): T[] {
    return this._spine.last.entries as T[];
  }

  get(index: number): T {
    const offset = index - this._spine.start;
    const items = this._cursorItems;
    return offset >= 0 && offset < items.length ? items[offset] : this._getFar(index);
  }

  /** The first item of a tree that has one. It leaves the cursor where it is, as `_last` does. */
  _first(): T {
    return this._firstItems[0];
  }

  _last(): T {
    const items = this._lastItems;
    return items[items.length - 1];
  }

  /** The chunk that holds an index, as a run. */
  _runAt(index: number): Run<T> {
    const { chunk, start } = this._find(index);
    return { items: this._enter(chunk, start), offset: 0 - start, start, end: start + chunk.size };
  }

  set(index: number, item: T): void {
    const offset = this._seek(index, 0);
    this._cursorItems[offset] = item;
    this._place(item, this._spine.chunk);
  }

  /** The index of an item, given the chunk that `onPlace` last named for it. O(log n). */
  indexOf(item: T, chunk: Chunk): number {
    let start = 0;
    for (let node = chunk; node.parent; node = node.parent) {
      const siblings = node.parent.entries as Chunk[];
      for (let i = 0; siblings[i] !== node; i++) start += siblings[i].size;
    }
    dependOn(this._count);
    return start + this._enter(chunk, start).indexOf(item);
  }

  insert(index: number, item: T): void {
    const offset = this._seek(index, 1);
    const { chunk } = this._spine;
    if (offset === chunk.size) chunk.entries.push(item);
    else chunk.entries.splice(offset, 0, item);
    this._place(item, chunk);
    this._settle(chunk, 1);
    this._count++;
    if (this._isProxied) this.set(index, item);
  }

  insertAll(index: number, items: readonly T[]): void {
    if (items.length === 1) return this.insert(index, items[0]);
    const offset = this._seek(index, 1);
    const { chunk } = this._spine;
    const { entries } = chunk;
    if (entries.length + items.length <= this._sizes.items) {
      entries.splice(offset, 0, ...items);
      this._placeAll(items, chunk);
    } else {
      // The split that follows copies and places every item.
      chunk.entries =
        entries.length === 0
          ? (items as T[])
          : entries.slice(0, offset).concat(items, entries.slice(offset));
    }
    this._settle(chunk, items.length);
    this._count += items.length;
    if (this._isProxied) items.forEach((item, i) => this.set(index + i, item));
  }

  /** Works a chunk at a time. */
  remove(index: number, count: number): void {
    for (let left = count; left > 0;) {
      const offset = this._seek(index, 0);
      const { chunk } = this._spine;
      const taken = chunk.entries.splice(offset, left).length;
      this._settle(chunk, -taken);
      left -= taken;
    }
    this._count -= count;
  }

  /** Removes the items at ascending indices, in one pass over each chunk that holds any. */
  _removeEach(indices: readonly number[]): void {
    for (let end = indices.length; end > 0;) {
      this._seek(indices[end - 1], 0);
      const { chunk, start } = this._spine;
      const { entries } = chunk;
      let first = end - 1;
      while (first > 0 && indices[first - 1] >= start) first--;
      let kept = indices[first] - start;
      for (let i = kept, next = first; i < entries.length; i++) {
        if (next < end && i === indices[next] - start) next++;
        else entries[kept++] = entries[i];
      }
      entries.length = kept;
      this._settle(chunk, first - end);
      end = first;
    }
    this._count -= indices.length;
  }

  move(from: number, to: number): void {
    const item = this.get(from);
    this.remove(from, 1);
    this.insert(to, item);
  }

  /** Reverses all of the items, none of which leaves its chunk. Its owner must tell of the change. */
  _reverse(): void {
    mirror(this._spine.root);
    this._spine.findEnds();
  }

  /** Notes that an item has entered a chunk. */
  protected _place(item: T, chunk: Chunk): void {
    this._onPlace?.(item, chunk);
  }

  protected _placeAll(items: readonly T[], chunk: Chunk): void {
    if (this._onPlace) for (const item of items) this._onPlace(item, chunk);
  }

  /** Restores the invariants after a chunk has gained or lost items. */
  protected _settle(chunk: Chunk, gained: number): void {
    for (let node: Chunk | undefined = chunk; node; node = node.parent) node.size += gained;
    if (this._isOverfull(chunk) || this._isUnderfull(chunk)) this._rebalance(chunk);
  }

  /** If so, an item may have arrived in its wrapper, which only a write through a getter takes off. */
  private get _isProxied(): boolean {
    return this._cursorItems !== this._spine.chunk.entries;
  }

  private _getFar(index: number): T {
    const { chunk, start } = this._find(index);
    return this._enter(chunk, start)[index - start];
  }

  /** Moves the cursor for a read, and returns the chunk's items. */
  private _enter(chunk: Chunk, start: number): T[] {
    return this._spine.point(chunk, start) ? this._cursorItems : (chunk.entries as T[]);
  }

  /** Moves the cursor for an edit, and returns the offset. A `reach` of 1 accepts a chunk's end. */
  private _seek(index: number, reach: 0 | 1): number {
    const spine = this._spine;
    const offset = index - spine.start;
    if (offset >= 0 && offset < spine.chunk.size + reach) return offset;
    const { chunk, start } = this._find(index);
    spine.chunk = chunk;
    spine.start = start;
    return index - start;
  }

  private _find(index: number): { chunk: Chunk; start: number } {
    let node = this._spine.root;
    let offset = index;
    while (node.height > 0) {
      const children = node.entries as Chunk[];
      let i = 0;
      while (offset >= children[i].size && i < children.length - 1) offset -= children[i++].size;
      node = children[i];
    }
    return { chunk: node, start: index - offset };
  }

  private _rebalance(chunk: Chunk): void {
    const spine = this._spine;
    for (let node: Chunk | undefined = chunk; node; node = node.parent) {
      if (this._isUnderfull(node)) node = this._merge(node);
      if (this._isOverfull(node)) this._split(node);
    }
    if (spine.root.height > 0 && spine.root.entries.length === 1) {
      spine.root = spine.root.entries[0] as Chunk;
      spine.root.parent = undefined;
    }
    spine.findEnds();
  }

  /** Joins a node and a neighbour, and returns the one that remains. */
  private _merge(node: Chunk): Chunk {
    const siblings = (node.parent as Chunk).entries as Chunk[];
    const position = Math.max(siblings.indexOf(node), 1);
    const left = siblings[position - 1];
    const [right] = siblings.splice(position, 1);
    return this._adopt(left, left.entries.concat(right.entries));
  }

  /** Replaces a node with as few even ones as will hold its entries. */
  private _split(node: Chunk): void {
    if (!node.parent) {
      this._spine.root = this._adopt(new ChunkNode(node.height + 1, undefined), [node]);
    }
    const parent = node.parent as Chunk;
    const { entries } = node;
    const count = Math.ceil(entries.length / this._maxEntries(node));
    const pieces: Chunk[] = [];
    for (let i = 0; i < count; i++) {
      const from = Math.floor((i * entries.length) / count);
      const to = Math.floor(((i + 1) * entries.length) / count);
      pieces.push(this._adopt(new ChunkNode(node.height, parent), entries.slice(from, to)));
    }
    const siblings = parent.entries;
    const position = siblings.indexOf(node);
    if (count === 2) siblings.splice(position, 1, pieces[0], pieces[1]);
    else parent.entries = siblings.slice(0, position).concat(pieces, siblings.slice(position + 1));
  }

  /** Makes `entries` those of `node`, and tells each of them so. */
  private _adopt(node: Chunk, entries: unknown[]): Chunk {
    node.entries = entries;
    if (node.height === 0) {
      node.size = entries.length;
      this._placeAll(entries as T[], node);
      return node;
    }
    node.size = 0;
    for (const child of entries as Chunk[]) {
      child.parent = node;
      node.size += child.size;
    }
    return node;
  }

  private _maxEntries(node: Chunk): number {
    return node.height > 0 ? this._sizes.children : this._sizes.items;
  }

  private _isOverfull(node: Chunk): boolean {
    return node.entries.length > this._maxEntries(node);
  }

  private _isUnderfull(node: Chunk): boolean {
    return node.parent !== undefined && node.entries.length * 4 < this._maxEntries(node);
  }
}

function mirror(node: Chunk): void {
  node.entries.reverse();
  if (node.height > 0) (node.entries as Chunk[]).forEach(mirror);
}
