import { hide } from '../tools/hide.js';

/** Among no more keys than this, the engine rehashes before a chain is long. */
const FEW_KEYS = 256;

/** What the Map holds in the place of an object, so that its entry does not keep it alive. */
interface StandIn {
  /** The count of deletions when the object last left. */
  leftAt: number;
}

/**
 * A Map in which a key can leave and return in O(1). The engine's own keeps each deleted entry in
 * its bucket until it rehashes, so there one such key builds a chain of O(n).
 *
 * One deletion in 32 only vacates its entry. If that key returns, later deletions do the same, and
 * each return fills the entry again. So a value is never `undefined`, and there is no order.
 *
 * A deep copy cannot find the keys that are objects. An owner that has any must make it anew.
 */
export class KeyMap<K, V extends NonNullable<unknown>> {
  size = 0;
  /** Beside `size` entries that have a value, it has at most a quarter as many that are vacant. */
  private _entries = new Map<unknown, V | undefined>();
  private _deletions = 0;
  /** Whether a key has returned to a vacant entry since those were last removed. */
  private _hasReturns = false;
  /** Hidden, since a deep copy would share it. */
  declare private _standIns: WeakMap<object, StandIn> | undefined;

  get(key: K): V | undefined {
    return this._entries.get(this._standIns?.get(key as object) ?? key);
  }

  /** As `get`, and a tenth quicker, since a string has no stand-in. */
  getString(key: string): V | undefined {
    return this._entries.get(key);
  }

  /** Adds a key that is not there. */
  add(key: K, value: V): void {
    const entries = this._entries;
    const id = this._standIns?.get(key as object) ?? key;
    const before = entries.size;
    this.size++;
    try {
      entries.set(id, value);
    } catch {
      // The vacant entries have taken the Map to the engine's limit.
      this._removeVacant();
      entries.set(id, value);
    }
    if (entries.size === before) this._hasReturns = true;
  }

  /**
   * Removes a key that is there.
   * @param mayReturnSoon False for one that is evicted by age, which is too rare to build a chain.
   */
  delete(key: K, mayReturnSoon: boolean = true): void {
    const size = --this.size;
    // Multiples of the golden ratio fall in step with no pattern of keys.
    const isSample = Math.imul(++this._deletions, 0x9e3779b1) >>> 27 === 0 && size > FEW_KEYS;
    if (isObject(key)) this._deleteObject(key, mayReturnSoon && isSample);
    else if (mayReturnSoon && (isSample || this._hasReturns)) this._entries.set(key, undefined);
    else this._entries.delete(key);
    if ((this._entries.size - size) * 4 > size) this._removeVacant();
  }

  /** Keys may be deleted meanwhile. */
  *values(): IterableIterator<V> {
    for (const value of this._entries.values()) if (value !== undefined) yield value;
  }

  /** A copy of a map that has no object as a key. */
  clone(): KeyMap<K, V> {
    return Object.assign(new KeyMap(), this, { _entries: new Map(this._entries) });
  }

  /** Only an object that leaves often keeps its stand-in, since a WeakMap crawls past 2^21 keys. */
  private _deleteObject(key: object, isSample: boolean): void {
    const { _entries: entries, _deletions: now } = this;
    let standIn = this._standIns?.get(key);
    if (standIn && (now - standIn.leftAt) * 4 <= this.size) {
      standIn.leftAt = now;
    } else {
      entries.delete(standIn ?? key);
      if (standIn) this._standIns?.delete(key);
      if (!isSample) return;
      if (!this._standIns) hide(this, '_standIns', new WeakMap());
      this._standIns?.set(key, (standIn = { leftAt: now }));
    }
    entries.set(standIn, undefined);
  }

  private _removeVacant(): void {
    this._hasReturns = false;
    this._entries.forEach((value, id, entries) => value === undefined && entries.delete(id));
  }
}

/** Whether a key matches by identity, and must be let go once it has left. */
export function isObject(key: unknown): key is object {
  return typeof key === 'object' ? key !== null : typeof key === 'function';
}
