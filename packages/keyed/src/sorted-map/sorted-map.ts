import {
  checkLength,
  checkOptions,
  type Compare,
  edgesOf,
  type Edges,
  type KeyRange,
  keyToSeek,
  keyToStore,
  kindAmong,
  type MapIteratorOf,
  MapLike,
  rankOf,
  type Refusals,
  seek,
  SortedTree,
  spotOfKey,
  ties,
  toInteger,
} from '@coll/core/kit';
import { loadEntries } from './load-entries.js';
import { type Leaf, SortedMapIterator } from './sorted-map-iterator.js';
import { checkDefined, keyToGive } from './stored-keys.js';

/**
 * A Map in order of key: O(log n) to set, get or delete a key, to find its neighbours, or to reach a
 * position. Keys that tie are the same key. It may be edited during a loop, each step of which goes on
 * from the key that it gave last, so do not change that key.
 *
 * Of keys that tie, the first stays. A date matches by its time, and comes back as a new `Date`. With
 * no `compare`, `get`, `has` and `delete` throw for a key of another kind, such as `'7'` among numbers.
 * JSON gives an array of entries, which the constructor takes back.
 *
 * @example
 * ```ts
 * import { SortedMap } from '@coll/keyed';
 *
 * const asks = new SortedMap([[102, 'Ada'], [100, 'Grace']]);
 * asks.set(105, 'Alan');
 * asks.first(); // => [100, 'Grace']
 * asks.floor(104); // => [102, 'Ada']
 * [...asks.keys()]; // => [100, 102, 105]
 * ```
 */
export class SortedMap<K, V> extends MapLike<K, V> {
  private readonly _tree: SortedTree<K, V>;
  /** The tree's version, which here a new value raises too. */
  protected _version = 0;

  /** @param options Without `compare`, the keys are all numbers, all bigints, all strings or all dates. */
  constructor(
    entries?: Iterable<readonly [K, V]> | null,
    options?: { compare?: Compare<K> | undefined },
  ) {
    super();
    checkOptions(options, { compare: 'function' });
    this._tree = new SortedTree(options?.compare);
    if (entries != null) loadEntries(this._tree, entries);
    this._sync();
  }

  get size(): number {
    return this._readTree().length;
  }

  get(key: K): V | undefined {
    const spot = spotOfKey(this._readTree(), this._keyFor(key));
    return spot && this._valueIn(spot.leaf, spot.offset);
  }

  has(key: K): boolean {
    return spotOfKey(this._readTree(), this._keyFor(key)) !== undefined;
  }

  /** If a key that ties with this one is there, that key stays and gets the value. */
  set(key: K, value: V): this {
    const tree = this._tree;
    const kind = kindAmong(tree, key, tree.length);
    const stored = keyToStore(tree, this._keyFor(key));
    const raw = this._stored(value);
    const spot = seek(tree, stored, false);
    const { leaf, offset } = spot;
    if (offset < leaf.keys.length && ties(tree, leaf.keys[offset], stored)) {
      if (Object.is(leaf.entries[offset], raw)) return this;
      this._sync();
      leaf.entries[offset] = raw;
      tree.version++;
    } else {
      checkLength(tree.length + 1);
      this._sync();
      tree.kind = kind;
      tree.insert(spot, stored, raw);
    }
    this._sync();
    return this;
  }

  /** Removes the entry with this key, and tells whether there was one. */
  delete(key: K): boolean {
    const spot = spotOfKey(this._tree, this._keyFor(key));
    if (spot === undefined) return false;
    this._sync();
    this._tree.remove(spot);
    this._sync();
    return true;
  }

  clear(): void {
    if (this._tree.length === 0) return;
    this._sync();
    this._tree.load({ keys: [], items: [] });
    this._sync();
  }

  /** The entry whose key sorts first. */
  first(): [K, V] | undefined {
    const { length, firstLeaf } = this._readTree();
    return length === 0 ? undefined : this._entryIn(firstLeaf, 0);
  }

  /** The entry whose key sorts last. */
  last(): [K, V] | undefined {
    const { length, lastLeaf } = this._readTree();
    return length === 0 ? undefined : this._entryIn(lastLeaf, lastLeaf.keys.length - 1);
  }

  /** The entry at a position. A negative one counts from the end, as on Array. */
  at(index: number): [K, V] | undefined {
    const position = toInteger(index);
    return this._entryAt(position < 0 ? position + this._readTree().length : position);
  }

  /** The last entry whose key sorts before this one or with it. */
  floor(key: K): [K, V] | undefined {
    return this._entryAt(this._bound(key, true) - 1);
  }

  /** The first entry whose key sorts with this one or after it. */
  ceiling(key: K): [K, V] | undefined {
    return this._entryAt(this._bound(key, false));
  }

  /** How many keys sort before this one. */
  lowerBound(key: K): number {
    return this._bound(key, false);
  }

  /** How many keys sort before this one or with it. */
  upperBound(key: K): number {
    return this._bound(key, true);
  }

  /** The entries whose keys are within the bounds. Bounds that cross give none. */
  range(bounds?: KeyRange<K>): MapIteratorOf<[K, V]> {
    return this._walk('entries', edgesOf(bounds));
  }

  keys(): MapIteratorOf<K> {
    return this._walk('keys');
  }

  values(): MapIteratorOf<V> {
    return this._walk('values');
  }

  entries(): MapIteratorOf<[K, V]> {
    return this._walk('entries');
  }

  /** A plain `SortedMap` with the same entries and order. O(n), and it compares nothing. */
  clone(): SortedMap<K, V> {
    const tree = this._readTree();
    const copy = new SortedMap<K, V>(undefined, { compare: tree.compare });
    const { keys, items } = tree.rows();
    copy._tree.kind = tree.kind;
    copy._tree.load({ keys, items });
    copy._sync();
    return copy;
  }

  protected _refusals(): Refusals {
    return { set: this, delete: false, clear: undefined };
  }

  protected override _keyFor(key: K): K {
    if (key === undefined) checkDefined(key, this._tree.compare);
    return this._stored(key);
  }

  private _readTree(): SortedTree<K, V> {
    this._track();
    return this._tree;
  }

  /** Before an edit this changes nothing, but throws if the map is frozen. After it, it tells of it. */
  private _sync(): void {
    this._version = this._tree.version;
  }

  private _bound(key: K, isAfter: boolean): number {
    const tree = this._readTree();
    return rankOf(seek(tree, keyToSeek(tree, this._keyFor(key)), isAfter));
  }

  private _walk<R>(gives: 'keys' | 'values' | 'entries', edges?: Edges<K>): MapIteratorOf<R> {
    return new SortedMapIterator<K, V, R>(this as never, gives, edges) as never;
  }

  private _entryAt(index: number): [K, V] | undefined {
    const tree = this._readTree();
    if (index < 0 || index >= tree.length) return undefined;
    const { leaf, offset } = tree.spotAt(index);
    return this._entryIn(leaf, offset);
  }

  private _entryIn(leaf: Leaf<K>, offset: number): [K, V] {
    return [this._keyIn(leaf, offset), this._valueIn(leaf, offset)];
  }

  private _keyIn({ keys }: Leaf<K>, offset: number): K {
    return keyToGive(this._shown(keys)[offset], this._tree.kind);
  }

  private _valueIn({ entries }: Leaf<K>, offset: number): V {
    return this._shown(entries as V[])[offset];
  }
}
