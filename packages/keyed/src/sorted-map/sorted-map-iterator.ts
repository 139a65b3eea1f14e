import {
  BaseIterator,
  copyIfDate,
  type Edge,
  type Edges,
  type SortedTree,
  type SortKind,
  type Spot,
} from '@coll/core/kit';
import { keyToGive } from './stored-keys.js';

export type Leaf<K> = Spot<K>['leaf'];

/** What the iterator reads of its map. */
export interface Iterated<K, V> {
  _readTree(): SortedTree<K, V>;
  _bound(key: K, isAfter: boolean): number;
  _keyIn(leaf: Leaf<K>, offset: number): K;
  _valueIn(leaf: Leaf<K>, offset: number): V;
}

/**
 * Walks a sorted map by position while that stands still. After an edit it finds its place again,
 * from the key that it gave last.
 */
export class SortedMapIterator<K, V, R> extends BaseIterator<R> {
  private readonly _start: Edge<K> | undefined;
  private readonly _end: Edge<K> | undefined;
  private readonly _step: 1 | -1;
  /** The version of the tree for which the next four fields hold. */
  private _version = 0;
  /** How many entries it has yet to give. Below 0 it has ended, for good. */
  private _left = 0;
  private _index = 0;
  /** The leaf last read, and the offset in it of `_index`, which may lie outside it. */
  private _leaf: Leaf<K> | undefined = undefined;
  private _offset = 0;
  private _hasGiven = false;
  /** The key last given, as it was stored, and the kind of the keys at that time. */
  private _lastKey: K | undefined = undefined;
  private _kind: SortKind | undefined = undefined;

  constructor(
    private readonly _map: Iterated<K, V>,
    private readonly _gives: 'keys' | 'values' | 'entries',
    edges?: Edges<K>,
  ) {
    super();
    this._start = ownCopy(edges?.start);
    this._end = ownCopy(edges?.end);
    this._step = edges?.isReversed ? -1 : 1;
    this._findPlace();
  }

  next(): IteratorResult<R> {
    if (this._left >= 0 && this._map._readTree().version !== this._version) this._findPlace();
    // One literal for both outcomes, which lets the engine avoid allocating it.
    const done = this._left-- <= 0;
    return { value: done ? undefined : this._take(), done } as IteratorResult<R>;
  }

  private _take(): unknown {
    const map = this._map;
    let leaf = this._leaf;
    let offset = this._offset;
    if (leaf === undefined || offset < 0 || offset >= leaf.keys.length) {
      ({ leaf, offset } = map._readTree().spotAt(this._index));
      this._leaf = leaf;
      this._hasGiven = true;
    }
    this._lastKey = leaf.keys[offset];
    this._index += this._step;
    this._offset = offset + this._step;
    if (this._gives === 'entries') return [map._keyIn(leaf, offset), map._valueIn(leaf, offset)];
    return this._gives === 'keys' ? map._keyIn(leaf, offset) : map._valueIn(leaf, offset);
  }

  private _findPlace(): void {
    const map = this._map;
    const tree = map._readTree();
    const isForward = this._step > 0;
    const passed = this._hasGiven
      ? { key: keyToGive(this._lastKey as K, this._kind), isAfter: isForward }
      : undefined;
    const from = isForward ? (passed ?? this._start) : this._start;
    const to = isForward ? this._end : (passed ?? this._end);
    const start = from ? map._bound(from.key, from.isAfter) : 0;
    const end = to ? map._bound(to.key, to.isAfter) : tree.length;
    this._version = tree.version;
    this._kind = tree.kind;
    this._left = Math.max(end - start, 0);
    this._index = isForward ? start : end - 1;
    this._leaf = undefined;
  }
}

/** The bounds are sought again after each edit, so a date among them must not change. */
function ownCopy<K>(edge: Edge<K> | undefined): Edge<K> | undefined {
  return edge && { key: copyIfDate(edge.key), isAfter: edge.isAfter };
}
