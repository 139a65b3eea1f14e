import assert from 'node:assert';
import { SharedRingPool, SharedSlotPool } from '@coll/pool';
import { describe, expect, it } from 'vitest';
import { checkpoint, explore } from '../../core/test/threads/interleavings.js';

const fields = { id: Uint32Array, big: BigInt64Array };
const NOTHING_OBTAINED = new TypeError('Cannot commit: expected an obtained slot');

function ring(limit) {
  const buffer = SharedRingPool.create(fields, { limit });
  return {
    buffer,
    writer: SharedRingPool.writer(buffer, fields),
    reader: SharedRingPool.reader(buffer, fields),
  };
}

function put(writer, id) {
  const slot = writer.obtain();
  writer.columns.id[slot] = id;
  writer.columns.big[slot] = BigInt(-id);
  writer.commit();
}

function take(reader) {
  const slot = reader.peek();
  const id = reader.columns.id[slot];
  assert.equal(reader.columns.big[slot], BigInt(-id));
  reader.release();
  return id;
}

describe('SharedRingPool', () => {
  it.each([1, 3, 4])('holds exactly %i records, in order, lap after lap', (limit) => {
    const { writer, reader } = ring(limit);
    let sent = 0;
    for (let taken = 0; taken < 5 * limit; taken++) {
      while (writer.obtain() !== undefined) put(writer, sent++);
      expect([writer.length, reader.length, reader.limit]).toEqual([limit, limit, limit]);
      expect(take(reader)).toBe(taken);
    }
  });

  it('keeps a slot with the writer until commit, and with the reader until release', () => {
    const { writer, reader } = ring(1);
    expect([writer.obtain(), writer.obtain(), reader.peek()]).toEqual([0, 0, undefined]);
    writer.commit();
    expect([reader.peek(), reader.peek(), writer.obtain()]).toEqual([0, 0, undefined]);
    expect(() => writer.commit()).toThrow(NOTHING_OBTAINED);
    reader.release();
    expect(writer.obtain()).toBe(0);
  });

  it('refuses a commit or a release with nothing to act on', () => {
    const { writer, reader } = ring(2);
    expect(() => writer.commit()).toThrow(NOTHING_OBTAINED);
    expect(() => reader.release()).toThrow(
      new TypeError('Cannot release: expected a committed slot'),
    );
    put(writer, 1);
    expect(() => writer.commit()).toThrow(NOTHING_OBTAINED);
    reader.release();
    expect(writer.length).toBe(0);
  });

  it("refuses writing after the writer's own close, and not after the reader's", () => {
    const { writer, reader } = ring(3);
    reader.close();
    put(writer, 1);
    writer.obtain();
    writer.close();
    for (const call of ['obtain', 'commit']) {
      expect(() => writer[call]()).toThrow(
        new TypeError(`Cannot ${call} after close: expected an open end`),
      );
    }
    expect([take(reader), reader.closed]).toEqual([1, true]);
  });

  it('takes over from the last commit and the last release', () => {
    const { buffer, writer, reader } = ring(3);
    put(writer, 1);
    writer.columns.id[writer.obtain()] = 99;
    reader.peek();
    put(SharedRingPool.writer(buffer, fields, { takeOver: true }), 2);
    const successor = SharedRingPool.reader(buffer, fields, { takeOver: true });
    expect([take(successor), take(successor), successor.peek()]).toEqual([1, 2, undefined]);
  });

  it('refuses a second end, and the buffer of a slot pool', () => {
    const { buffer } = ring(1);
    expect(() => SharedRingPool.writer(buffer, fields)).toThrow('Cannot attach a second writer');
    expect(() => SharedRingPool.reader(buffer, fields)).toThrow('Cannot attach a second reader');
    expect(() =>
      SharedRingPool.reader(SharedSlotPool.create(fields, { limit: 1 }), fields),
    ).toThrow(/^Cannot attach as SharedRingPool {.*}: expected SharedSlotPool {.*}$/);
  });

  it('passes whole records in every interleaving', () => {
    const buffer = SharedRingPool.create(fields, { limit: 2 });
    const write = () => {
      const writer = SharedRingPool.writer(buffer, fields);
      for (const id of [1, 2, 3]) {
        while (writer.obtain() === undefined) writer.waitSync();
        put(writer, id);
        checkpoint(id, writer);
      }
    };
    const read = () => {
      const reader = SharedRingPool.reader(buffer, fields);
      for (const id of [1, 2, 3]) {
        while (reader.peek() === undefined) reader.waitSync();
        assert.equal(take(reader), id);
        checkpoint(id, reader);
      }
      return reader.length;
    };
    expect(explore(buffer, [write, read])).toEqual([[null, 0]]);
  });
});
