import { hide } from '../tools/hide.js';
import { IntTable } from './int-table.js';

/** The id in each slot. It is read only to find the ids that are objects. */
interface Ids {
  readonly slots: readonly unknown[];
}

/** Small enough that the engine keeps the array on its heap, which is far quicker to make. */
const FIRST_RANGE = 16;

/**
 * Maps ids to slots. Ids match as a Map's keys do, but 32-bit integers take faster paths. Those that
 * follow the first one, as ids from a counter do, are found by their distance from it.
 */
export class KeyIndex {
  /** The ids that are neither integers nor objects: strings, as a rule. */
  private primitives: Map<unknown, number> | undefined = undefined;
  /** Hidden, since a deep copy would clone the ids in the store, but not the keys of a Map. */
  declare private objects: Map<object, number> | undefined;
  /** For each integer from `first` on, its slot plus one, or 0. */
  private range: Int32Array | undefined = undefined;
  private rangeLength = 0;
  private first = 0;
  private inRange = 0;
  /** The integers outside `range`. Once there is one, `range` grows no more, so none has to move. */
  private scattered: IntTable | undefined = undefined;

  constructor(private readonly ids: Ids) {}

  /** The slot of an id, or -1. */
  get(id: unknown): number {
    if (isInt32(id)) return this.getInteger(id);
    return (isObject(id) ? this.byObject() : this.primitives)?.get(id as object) ?? -1;
  }

  /** Adds an id that is not there. */
  add(id: unknown, slot: number): void {
    if (isInt32(id)) this.addInteger(id, slot);
    else if (isObject(id)) this.byObject().set(id, slot);
    else (this.primitives ??= new Map()).set(id, slot);
  }

  /** Removes an id that is there. */
  delete(id: unknown): void {
    if (isInt32(id)) this.deleteInteger(id);
    else if (isObject(id)) this.byObject().delete(id);
    else this.primitives?.delete(id);
  }

  /** The same index, over a copy of the ids. */
  clone(ids: Ids): KeyIndex {
    return Object.assign(new KeyIndex(ids), this, {
      ids,
      primitives: this.primitives && new Map(this.primitives),
      range: this.range?.slice(),
      scattered: this.scattered?.clone(),
    });
  }

  /** The first call, on a copy too, reads the objects from the ids. */
  private byObject(): Map<object, number> {
    if (this.objects) return this.objects;
    const objects = new Map<object, number>();
    this.ids.slots.forEach((id, slot) => {
      if (isObject(id)) objects.set(id, slot);
    });
    hide(this, 'objects', objects);
    return objects;
  }

  private getInteger(id: number): number {
    const offset = (id - this.first) >>> 0;
    if (offset < this.rangeLength) return (this.range as Int32Array)[offset] - 1;
    return this.scattered?.get(id) ?? -1;
  }

  private addInteger(id: number, slot: number): void {
    if (this.rangeLength === 0) this.first = id | 0;
    const offset = (id - this.first) >>> 0;
    if (offset >= this.rangeLength) this.grow(offset);
    if (offset >= this.rangeLength) return (this.scattered ??= new IntTable()).add(id, slot);
    (this.range as Int32Array)[offset] = slot + 1;
    this.inRange++;
  }

  private deleteInteger(id: number): void {
    const offset = (id - this.first) >>> 0;
    if (offset >= this.rangeLength) return (this.scattered as IntTable).delete(id);
    (this.range as Int32Array)[offset] = 0;
    this.inRange--;
  }

  /** Doubles the range, if that reaches `offset` and it is at least a quarter full. */
  private grow(offset: number): void {
    const length = this.rangeLength * 2 || FIRST_RANGE;
    if (this.scattered || offset >= length || this.inRange * 4 < this.rangeLength) return;
    const range = new Int32Array(length);
    if (this.range) range.set(this.range);
    this.range = range;
    this.rangeLength = length;
  }
}

/** True for -0 as well, which a Map also takes for 0. */
function isInt32(id: unknown): id is number {
  return typeof id === 'number' && (id | 0) === id;
}

function isObject(id: unknown): id is object {
  return typeof id === 'object' && id !== null;
}
