import { hide } from '../tools/hide.js';
import { IntTable } from './int-table.js';
import { isObject, KeyMap } from './key-map.js';

/** The id in each slot. It is read only to find the ids that are objects. */
interface Ids {
  readonly slots: readonly unknown[];
}

/** Small enough that the engine keeps the array on its heap, which is far quicker to make. */
const FIRST_RANGE = 16;
/** With this many places for each id, a range is no larger than the table that it replaces. */
const MOST_PLACES = 8;

/**
 * Maps ids to slots. Ids match as a Map's keys do, but 32-bit integers take faster paths. Those that
 * lie close together, as ids from a counter do, are found by their distance from the least.
 */
export class KeyIndex {
  /** The ids that are neither integers nor objects: strings, as a rule. */
  private _primitives: KeyMap<unknown, number> | undefined = undefined;
  /** The first of those stays here until a second comes, since a Map is slow to make. */
  private _onlyId: unknown = undefined;
  private _onlySlot = -1;
  /** Hidden, since a deep copy would clone the ids in the store, but not the keys of a Map. */
  declare private _objects: KeyMap<object, number> | undefined;
  /** For each integer from `_first` on, its slot plus one, or 0. */
  private _range: Int32Array | undefined = undefined;
  private _rangeLength = 0;
  private _first = 0;
  private _inRange = 0;
  /** The integers outside `_range`. While there is one, `_range` grows only by taking in all. */
  private _scattered: IntTable | undefined = undefined;

  constructor(private readonly _ids: Ids) {}

  /** The slot of an id, or -1. */
  get(id: unknown): number {
    if (isInt32(id)) return this._getInteger(id);
    if (typeof id !== 'string' || this._primitives === undefined) return this._getOther(id);
    return this._primitives.getString(id) ?? -1;
  }

  /** Adds an id that is not there. */
  add(id: unknown, slot: number): void {
    if (isInt32(id)) this._addInteger(id, slot);
    else if (isObject(id)) this._byObject().add(id, slot);
    else if (this._primitives) this._primitives.add(id, slot);
    else if (this._onlySlot < 0) {
      this._onlyId = id;
      this._onlySlot = slot;
    } else {
      this._primitives = new KeyMap();
      this._primitives.add(this._onlyId, this._onlySlot);
      this._primitives.add(id, slot);
    }
  }

  /** Removes an id that is there. */
  delete(id: unknown): void {
    if (isInt32(id)) this._deleteInteger(id);
    else if (isObject(id)) this._byObject().delete(id);
    else if (this._primitives) this._primitives.delete(id);
    else this._onlySlot = -1;
  }

  /** The same index, over a copy of the ids. */
  clone(ids: Ids): KeyIndex {
    return Object.assign(new KeyIndex(ids), this, {
      _ids: ids,
      _primitives: this._primitives?.clone(),
      _range: this._range?.slice(),
      _scattered: this._scattered?.clone(),
    });
  }

  /** The first call, on a copy too, reads the objects from the ids. */
  private _byObject(): KeyMap<object, number> {
    if (this._objects) return this._objects;
    const objects = new KeyMap<object, number>();
    this._ids.slots.forEach((id, slot) => {
      if (isObject(id)) objects.add(id, slot);
    });
    hide(this, '_objects', objects);
    return objects;
  }

  private _getOther(id: unknown): number {
    const map = isObject(id) ? this._byObject() : this._primitives;
    if (map) return map.get(id as object) ?? -1;
    return Object.is(id, this._onlyId) ? this._onlySlot : -1;
  }

  private _getInteger(id: number): number {
    const offset = (id - this._first) >>> 0;
    if (offset < this._rangeLength) return (this._range as Int32Array)[offset] - 1;
    return this._scattered?.get(id) ?? -1;
  }

  private _addInteger(id: number, slot: number): void {
    if (this._rangeLength === 0) this._first = id | 0;
    const offset = (id - this._first) >>> 0;
    if (offset >= this._rangeLength) this._grow(offset);
    if (offset >= this._rangeLength) return this._scatter(id, slot);
    (this._range as Int32Array)[offset] = slot + 1;
    this._inRange++;
  }

  private _scatter(id: number, slot: number): void {
    const scattered = (this._scattered ??= new IntTable());
    // Growing the table is O(n) anyway. That pays for the look, and for a copy of a range no fuller.
    const isWorthALook = scattered.isFull && scattered.size >= this._inRange;
    scattered.add(id, slot);
    if (isWorthALook) this._gather(scattered);
  }

  /** Widens the range to take in the scattered ids, if they came in no order but lie close together. */
  private _gather(scattered: IntTable): void {
    let first = this._first;
    let end = first + this._rangeLength;
    scattered.forEach((id) => {
      first = Math.min(first, id);
      end = Math.max(end, id + 1);
    });
    const count = this._inRange + scattered.size;
    // A range that runs past the greatest integer goes on at the least, and cannot be widened so.
    if (end - first > count * MOST_PLACES || end > 2 ** 31) return;
    const range = new Int32Array(end - first);
    range.set(this._range as Int32Array, this._first - first);
    scattered.forEach((id, slot) => (range[id - first] = slot + 1));
    this._range = range;
    this._rangeLength = range.length;
    this._first = first | 0;
    this._inRange = count;
    this._scattered = undefined;
  }

  private _deleteInteger(id: number): void {
    const offset = (id - this._first) >>> 0;
    if (offset >= this._rangeLength) return (this._scattered as IntTable).delete(id);
    (this._range as Int32Array)[offset] = 0;
    this._inRange--;
  }

  /** Doubles the range, if that reaches `offset` and it is at least a quarter full. */
  private _grow(offset: number): void {
    const length = this._rangeLength * 2 || FIRST_RANGE;
    if (this._scattered || offset >= length || this._inRange * 4 < this._rangeLength) return;
    const range = new Int32Array(length);
    if (this._range) range.set(this._range);
    this._range = range;
    this._rangeLength = length;
  }
}

/** True for -0 as well, which a Map also takes for 0. */
function isInt32(id: unknown): id is number {
  return typeof id === 'number' && (id | 0) === id;
}
