import { RingEnd, ringLayout } from '@coll/core/kit';

const layout = () => ringLayout('BareRing', { values: Int32Array });

/** The least that can be built on a `RingEnd`: it lays its cursor and its column open. */
export class BareEnd extends RingEnd {
  cursor = this._cursor;
  values = this._columns.values;

  constructor(buffer, role, options?) {
    super(layout(), role, buffer, options);
    this.words = controlWords(buffer);
  }

  put(value) {
    this.values[this.cursor.slot] = value;
    this.pass(1);
  }

  take() {
    const value = this.values[this.cursor.slot];
    this.pass(1);
    return value;
  }

  pass(count) {
    if (this.cursor.available(count) < count) throw new Error(`Fewer than ${count} are available`);
    this.cursor.advance(count);
  }
}

export const controlWords = (buffer) => layout().open(buffer).control;

export const createRing = (limit) => layout().create({ limit });

export function bothEnds(limit) {
  const buffer = createRing(limit);
  return { buffer, writer: new BareEnd(buffer, 'writer'), reader: new BareEnd(buffer, 'reader') };
}
