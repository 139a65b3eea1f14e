import assert from 'node:assert';
import { runInNewContext } from 'node:vm';
import { SharedRing } from '@coll/ring-queue';
import { describe, expect, it } from 'vitest';
import { checkpoint, explore } from '../../core/test/threads/interleavings.js';

function ring(limit, type = Int32Array) {
  const buffer = SharedRing.create(type, { limit });
  return {
    buffer,
    writer: SharedRing.writer(buffer, type),
    reader: SharedRing.reader(buffer, type),
  };
}

function readAll(reader) {
  const target = new Int32Array(reader.limit + 1);
  return [...target.subarray(0, reader.read(target))];
}

describe('SharedRing', () => {
  it('copies exactly what fits, from every position of a small ring', () => {
    const values = Int32Array.of(1, 2, 3, 4, 5, 6);
    for (let passed = 0; passed < 8; passed++) {
      for (let offered = 0; offered <= 5; offered++) {
        for (let asked = 0; asked <= 4; asked++) {
          const { writer, reader } = ring(4);
          for (let i = 0; i < passed; i++) reader.read(new Int32Array(writer.write([9])));
          writer.write([-1]);
          const expected = [-1, ...values.subarray(1, 1 + Math.min(offered, 3))];
          expect(writer.write(values, 1, 1 + offered)).toBe(expected.length - 1);
          const target = new Int32Array(7).fill(8);
          const taken = expected.splice(0, asked);
          expect(reader.read(target, 2, 2 + asked)).toBe(taken.length);
          expect([...target]).toEqual([8, 8, ...taken, ...Array(5 - taken.length).fill(8)]);
          expect(readAll(reader)).toEqual(expected);
        }
      }
    }
  });

  it.each([
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
    BigInt64Array,
    BigUint64Array,
  ])('carries %o around the end of the ring', (type) => {
    const convert = type.name.startsWith('Big') ? BigInt : Number;
    const { writer, reader } = ring(3, type);
    for (let lap = 0; lap < 3; lap++) {
      const values = type.from([-lap, 2 ** 40 + 100 + lap], convert);
      const target = new type(3).fill(convert(5));
      expect([writer.write(values), reader.read(target)]).toEqual([2, 2]);
      expect([...target]).toEqual([...values, convert(5)]);
    }
  });

  it('writes nothing when full, and reads nothing when empty', () => {
    const { writer, reader } = ring(3);
    expect(readAll(reader)).toEqual([]);
    expect([writer.write(Int32Array.of(1, 2, 3)), writer.write(Int32Array.of(4))]).toEqual([3, 0]);
    expect([writer.length, writer.limit, readAll(reader)]).toEqual([3, 3, [1, 2, 3]]);
  });

  it("takes a plain array, and another realm's typed array", () => {
    const { writer, reader } = ring(4);
    expect(writer.write(runInNewContext('Int32Array.of(1)'))).toBe(1);
    expect(writer.write([9, 2.5, 9], 1, 2)).toBe(1);
    expect(writer.write([9, 3, 4, Symbol('does not fit')], 1)).toBe(2);
    expect(readAll(reader)).toEqual([1, 2, 3, 4]);
  });

  it('writes none of a plain array that holds a wrong value', () => {
    const { writer } = ring(3);
    expect(() => writer.write([1, 2n])).toThrow(TypeError);
    expect(writer.length).toBe(0);
  });

  it('keeps its limit when converting a value writes to the ring', () => {
    const { writer, reader } = ring(2);
    expect(writer.write([{ valueOf: () => writer.write([7]) }, 2])).toBe(1);
    expect(readAll(reader)).toEqual([7, 1]);
  });

  it.each([
    [[-1], new RangeError('Cannot start at index -1: expected 0 to 2')],
    [[3], new RangeError('Cannot start at index 3: expected 0 to 2')],
    [[1, 0], new RangeError('Cannot end at index 0: expected 1 to 2')],
    [[0, 3], new RangeError('Cannot end at index 3: expected 0 to 2')],
    [[0.5], RangeError],
    [['0'], TypeError],
  ])('refuses the range %j, and changes nothing', (range, error) => {
    const { writer, reader } = ring(3);
    writer.write([1]);
    expect(() => writer.write(new Int32Array(2), ...range)).toThrow(error);
    expect(() => writer.write([0, 0], ...range)).toThrow(error);
    expect(() => reader.read(new Int32Array(2), ...range)).toThrow(error);
    expect(readAll(reader)).toEqual([1]);
  });

  it.each([
    [new Uint32Array(1), '[object]'],
    [undefined, 'undefined'],
    [5, '5'],
  ])('refuses %o as an array', (array, shown) => {
    const { writer, reader } = ring(1);
    expect(() => writer.write(array)).toThrow(
      new TypeError(`Cannot write from ${shown}: expected type Int32Array`),
    );
    expect(() => reader.read(array)).toThrow(
      new TypeError(`Cannot read into ${shown}: expected type Int32Array`),
    );
  });

  it('refuses a write after its own close, and still delivers what came before', () => {
    const { writer, reader } = ring(2);
    writer.write([1]);
    writer.close();
    expect(() => writer.write([2])).toThrow(
      new TypeError('Cannot write after close: expected an open end'),
    );
    expect([reader.closed, readAll(reader), reader.closed]).toEqual([false, [1], true]);
  });

  it('refuses another type, and a second end unless it takes over', () => {
    const { buffer, writer } = ring(2);
    writer.write([1]);
    expect(() => SharedRing.reader(buffer, Float32Array)).toThrow(
      new TypeError(
        'Cannot attach as SharedRing { "values": Float32Array }: expected SharedRing { "values": Int32Array }',
      ),
    );
    expect(() => SharedRing.writer(buffer, Int32Array)).toThrow('Cannot attach a second writer');
    expect(() => SharedRing.reader(buffer, Int32Array)).toThrow('Cannot attach a second reader');
    SharedRing.writer(buffer, Int32Array, { takeOver: true }).write([2]);
    expect(readAll(SharedRing.reader(buffer, Int32Array, { takeOver: true }))).toEqual([1, 2]);
  });

  it('passes batches in order in every interleaving', () => {
    const buffer = SharedRing.create(Int32Array, { limit: 3 });
    const values = Int32Array.of(1, 2, 3, 4);
    const write = () => {
      const writer = SharedRing.writer(buffer, Int32Array);
      for (let sent = 0; (sent += writer.write(values, sent)) < values.length; writer.waitSync()) {
        checkpoint(sent, writer);
      }
    };
    const read = () => {
      const reader = SharedRing.reader(buffer, Int32Array);
      const target = new Int32Array(values.length);
      for (let taken = 0; taken < values.length; checkpoint(taken, reader)) {
        reader.waitSync();
        taken += reader.read(target, taken, Math.min(taken + 2, values.length));
        assert.deepEqual(target.slice(0, taken), values.slice(0, taken));
      }
      return [...target];
    };
    expect(explore(buffer, [write, read])).toEqual([[null, [1, 2, 3, 4]]]);
  });
});
