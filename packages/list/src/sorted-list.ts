import {
  changedError,
  checkFunction,
  checkIndex,
  checkInteger,
  checkLength,
  checkOptions,
  type Compare,
  insertPlanned,
  keyToStore,
  kindAmong,
  planInsertion,
  rankOf,
  readItems,
  type Refusals,
  seek,
  type SortedRows,
  SortedTree,
  type Spot,
  spotOfKey,
  unwrapFor,
} from '@coll/core/kit';
import { SearchableSequence } from '@coll/core/kit' with { copy: 'sorted-list' };
import { searchLeaves } from './search-leaves.js';

export interface SortedListOptions<T, K = T> {
  /** Gives an item's sort key, which is stored as the item enters. By default it is the item. */
  by?: ((item: T) => K) | undefined;
  /** Orders the keys. Without it they must be all numbers, all bigints, all strings or all dates. */
  compare?: Compare<K> | undefined;
}

/**
 * A list that keeps itself in order: O(log n) to add, find or delete an item, or to reach a position.
 * Items with equal keys stay in the order in which they came.
 *
 * @example
 * ```ts
 * import { SortedList } from '@coll/list';
 *
 * const words = new SortedList(['pear', 'fig', 'banana'], { by: (word) => word.length });
 * words.add('plum'); // => 2
 * words.floor(5); // => 'plum'
 * [...words.range({ lte: 4 })]; // => ['fig', 'pear', 'plum']
 * ```
 */
export class SortedList<T, K = T> extends SearchableSequence<K, T> {
  private readonly _by: ((item: T) => K) | undefined;
  private readonly _tree: SortedTree<K, T>;
  /** The tree's version, outside it: see `Opaque`. */
  private _version = 0;

  constructor(items?: Iterable<T>, options?: SortedListOptions<T, K>) {
    super();
    checkOptions(options, { by: 'function', compare: 'function' });
    this._by = options?.by;
    this._tree = new SortedTree(options?.compare);
    if (items !== undefined) this._addAll(items);
  }

  /** The item at an index. Throws out of range. */
  get(index: number): T {
    checkIndex('get', index, this.length);
    return this._item(index);
  }

  entries(): IterableIterator<[number, T]> {
    return this._indexed();
  }

  /** Whether any item has this sort key. `includes` looks for an item. */
  has(key: K): boolean {
    return spotOfKey(this._readTree(), key) !== undefined;
  }

  /** Adds an item after its equals, and returns its index. */
  add(item: T): number {
    const tree = this._tree;
    checkLength(tree.length + 1);
    const raw = unwrapFor(this, item);
    const given = this._keyOf(raw);
    const kind = kindAmong(tree, given, tree.length);
    const key = keyToStore(tree, given);
    const spot = seek(tree, key, true);
    const index = rankOf(spot);
    this._sync();
    tree.kind = kind;
    tree.insert(spot, key, raw);
    this._sync();
    return index;
  }

  /** Adds the items of any iterable, this list included. If one is refused, none is added. */
  addAll(items: Iterable<T>): void {
    this._addAll(items);
  }

  /** Removes the first item with this sort key, and tells whether there was one. */
  delete(key: K): boolean {
    const spot = spotOfKey(this._readTree(), key);
    if (spot !== undefined) this._removeFrom(spot);
    return spot !== undefined;
  }

  /** Removes and returns the first item, or `undefined` if there is none. */
  shift(): T | undefined {
    return this.isEmpty ? undefined : this._take(0);
  }

  /** Removes and returns the last item, or `undefined` if there is none. */
  pop(): T | undefined {
    return this.isEmpty ? undefined : this._take(this.length - 1);
  }

  /** Removes and returns the item at an index. */
  removeAt(index: number): T {
    checkIndex('remove', index, this.length);
    return this._take(index);
  }

  /** Removes `count` items from `index` on. They must all exist. */
  removeRange(index: number, count: number): void {
    checkIndex('remove', index, this.length + 1);
    checkInteger('remove an item count of', count, 0, this.length - index);
    if (count === 0) return;
    this._sync();
    this._tree.removeRange(index, count);
    this._sync();
  }

  /** Removes this very item, and tells whether it was there. O(n) if its key has changed. */
  remove(item: T): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this._take(index);
    return index >= 0;
  }

  /** Removes the items that match, and returns how many. If `predicate` throws, none go. */
  removeWhere(predicate: (item: T, index: number) => unknown): number {
    checkFunction('a callback', predicate);
    const indices = this._indicesWhere(predicate);
    if (indices.length === 0) return 0;
    const { keys, items } = this._tree.rows();
    let kept = indices[0];
    for (let index = kept; index < items.length; index++) {
      if (index === indices[index - kept]) continue;
      keys[kept] = keys[index];
      items[kept++] = items[index];
    }
    keys.length = items.length = kept;
    this._load({ keys, items });
    return indices.length;
  }

  /** Removes every item. */
  clear(): void {
    if (!this.isEmpty) this._load({ keys: [], items: [] });
  }

  /** A plain `SortedList` with the same items, stored keys and options. */
  clone(): SortedList<T, K> {
    const tree = this._readTree();
    const copy = new SortedList(undefined, { by: this._by, compare: tree.compare });
    const { keys, items } = tree.rows();
    copy._tree.kind = tree.kind;
    copy._load({ keys, items });
    return copy;
  }

  protected override _refusals(): Refusals {
    return {
      add: -1,
      addAll: undefined,
      delete: false,
      shift: undefined,
      pop: undefined,
      removeAt: undefined,
      removeRange: undefined,
      remove: false,
      removeWhere: 0,
      clear: undefined,
    };
  }

  protected _readTree(): SortedTree<K, T> {
    // This does what `dependOn` does, and the engine can drop it.
    this._stamp();
    return this._tree;
  }

  protected _stamp(): number {
    return this._version;
  }

  /** Looks among the item's equals first. It may be elsewhere, if it has been changed in place. */
  protected override _search(item: T, from: number, step: 1 | -1): number {
    const raw = unwrapFor(this, item);
    const [start, end] = this._equalsOf(raw);
    const tree = this._tree;
    const [low, high] = step > 0 ? [from, tree.length] : [0, from + 1];
    const within = (first: number, last: number): number =>
      searchLeaves(tree, raw, Math.max(first, low), Math.min(last, high), step);
    const amongEquals = within(start, end);
    const isOwnFixedKey = !this._by && !tree.compare && typeof item !== 'object';
    if (amongEquals >= 0 || isOwnFixedKey) return amongEquals;
    const nearer = step > 0 ? within(low, start) : within(end, high);
    if (nearer >= 0) return nearer;
    return step > 0 ? within(end, high) : within(low, start);
  }

  private _equalsOf(item: T): [start: number, end: number] {
    const check = this._watch();
    try {
      const key = this._keyOf(item);
      return [this._bound(key, false), this._bound(key, true)];
    } catch {
      // `by` and `compare` need not cope with an item of the wrong kind, which is just absent.
      check();
      return [0, 0];
    }
  }

  private _keyOf(item: T): K {
    const { _by: by, _tree: tree } = this;
    if (by === undefined) return item as unknown as K;
    const { version } = tree;
    const key = by(item);
    if (tree.version !== version) throw changedError();
    return key;
  }

  private _take(index: number): T {
    const item = this._item(index);
    this._removeFrom(this._tree.spotAt(index));
    return item;
  }

  private _removeFrom(spot: Spot<K>): void {
    this._sync();
    this._tree.remove(spot);
    this._sync();
  }

  private _load(rows: SortedRows<K, T>): void {
    this._sync();
    this._tree.load(rows);
    this._sync();
  }

  /** Before an edit this changes nothing, but throws if the list is frozen. After it, it tells of it. */
  private _sync(): void {
    this._version = this._tree.version;
  }

  private _addAll(input: Iterable<T>): void {
    const tree = this._tree;
    const check = this._watch();
    const items = readItems(input, (count) => {
      check();
      checkLength(tree.length + count);
    }).map((item) => unwrapFor(this, item));
    check();
    if (items.length === 0) return;
    const keys = items.map((item) => this._keyOf(item));
    const plan = planInsertion(tree, keys);
    this._sync();
    insertPlanned(tree, plan, items);
    this._sync();
  }
}
