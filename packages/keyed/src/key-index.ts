import { hide } from '@coll/core/kit';

const FIRST_RANGE = 16;

/**
 * Maps ids to slots. Ids match as a Map's keys do. Integers that follow the first one, as ids from a
 * counter do, are found by their distance from it, which is faster and takes less memory.
 */
export class KeyIndex {
  private primitives: Map<unknown, number> | undefined = undefined;
  /** Hidden, since a deep copy would clone the ids in the store, but not the keys of a Map. */
  declare private objects: Map<object, number> | undefined;
  /** For each integer from `first` on, its slot plus one, or 0. */
  private range: Int32Array | undefined = undefined;
  private rangeLength = 0;
  private first = 0;
  private inRange = 0;
  /** Once an integer has fallen outside `range`, that grows no more, so that none has to move. */
  private isScattered = false;

  /** @param ids The id in each slot. */
  constructor(private readonly ids: readonly unknown[]) {}

  /** The slot of an id, or -1. */
  get(id: unknown): number {
    return typeof id === 'string' ? (this.primitives?.get(id) ?? -1) : this.getOther(id);
  }

  private getOther(id: unknown): number {
    if (isInt32(id)) {
      const offset = (id - this.first) >>> 0;
      if (offset < this.rangeLength) return (this.range as Int32Array)[offset] - 1;
    } else if (isObject(id)) {
      return this.byObject().get(id) ?? -1;
    }
    return this.primitives?.get(id) ?? -1;
  }

  /** Adds an id that is not there. */
  add(id: unknown, slot: number): void {
    if (isObject(id)) this.byObject().set(id, slot);
    else if (!isInt32(id) || !this.addToRange(id, slot))
      (this.primitives ??= new Map()).set(id, slot);
  }

  /** Removes an id that is there. */
  delete(id: unknown): void {
    if (isInt32(id) && (id - this.first) >>> 0 < this.rangeLength) {
      (this.range as Int32Array)[(id - this.first) >>> 0] = 0;
      this.inRange--;
    } else if (isObject(id)) {
      this.byObject().delete(id);
    } else {
      this.primitives?.delete(id);
    }
  }

  /** The same index, over a copy of the ids. */
  clone(ids: readonly unknown[]): KeyIndex {
    return Object.assign(new KeyIndex(ids), this, {
      ids,
      primitives: this.primitives && new Map(this.primitives),
      range: this.range?.slice(),
    });
  }

  /** The first call, on a copy too, reads the objects from the ids. */
  private byObject(): Map<object, number> {
    if (this.objects) return this.objects;
    const objects = new Map<object, number>();
    this.ids.forEach((id, slot) => {
      if (isObject(id)) objects.set(id, slot);
    });
    hide(this, 'objects', objects);
    return objects;
  }

  private addToRange(id: number, slot: number): boolean {
    if (this.rangeLength === 0) this.first = id | 0;
    const offset = (id - this.first) >>> 0;
    if (offset >= this.rangeLength && !this.grow(offset)) return false;
    (this.range as Int32Array)[offset] = slot + 1;
    this.inRange++;
    return true;
  }

  /** Doubles the range, if that reaches `offset` and it is at least a quarter full. */
  private grow(offset: number): boolean {
    const length = this.rangeLength * 2 || FIRST_RANGE;
    this.isScattered ||= offset >= length || this.inRange * 4 < this.rangeLength;
    if (this.isScattered) return false;
    const range = new Int32Array(length);
    if (this.range) range.set(this.range);
    this.range = range;
    this.rangeLength = length;
    return true;
  }
}

/** True for -0 as well, which a Map also takes for 0. */
function isInt32(id: unknown): id is number {
  return typeof id === 'number' && (id | 0) === id;
}

function isObject(id: unknown): id is object {
  return typeof id === 'object' && id !== null;
}
