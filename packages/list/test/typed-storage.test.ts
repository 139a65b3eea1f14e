import { Uint8List } from '@coll/list';
import { describe, expect, it } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';
import { readElements } from '../src/typed/read-elements.js';
import { TypedStorage } from '../src/typed/typed-storage.js';

describe('an empty storage that is offered an array of three', () => {
  it('takes it for its own, with no copy', () => {
    const [storage, elements] = [new TypedStorage(Uint8Array, 2), Uint8Array.of(1, 2, 3)];
    expect([storage.adopt(elements), storage.length, storage.capacity]).toEqual([true, 3, 3]);
    expect(storage.elements).toBe(elements);
  });

  it.each([
    ['has the room already', 3, undefined],
    ['must stay on its resizable buffer', 0, 10],
  ])('declines if it %s', (_, capacity, maxCapacity) => {
    const storage = new TypedStorage(Uint8Array, capacity, maxCapacity);
    expect([storage.adopt(Uint8Array.of(1, 2, 3)), storage.length]).toEqual([false, 0]);
  });
});

describe('bulk input', () => {
  const read = (items, storage, zero = 0) => readElements(items, storage, zero, () => {}, 0);

  it.each([
    [Float64Array.of(1), 0],
    [BigInt64Array.of(1n), 0n],
  ])('that is a typed array of the right kind is not copied (%#)', (items, zero) => {
    expect(read(items, new TypedStorage(items.constructor, 0), zero)).toBe(items);
  });

  it.each([
    [undefined, 32_768],
    [21_000, 21_000],
  ])('from an iterator doubles its room, up to a maxCapacity of %o', (maxCapacity, room) => {
    const batch = read(range(20_000).values(), new TypedStorage(Uint8Array, 0, maxCapacity));
    expect([batch.length, batch.buffer.byteLength]).toEqual([20_000, room]);
  });
});

it('names the cause of a refused maxCapacity, on an engine with no resizable buffers', () => {
  const resize = Object.getOwnPropertyDescriptor(ArrayBuffer.prototype, 'resize');
  delete ArrayBuffer.prototype.resize;
  try {
    expect(() => new Uint8List([], { maxCapacity: 8 })).toThrow(
      new TypeError(
        'Cannot use option "maxCapacity": expected an engine that has resizable ArrayBuffers',
      ),
    );
    expect(new Uint8List([1]).push(2)).toBe(2);
  } finally {
    Object.defineProperty(ArrayBuffer.prototype, 'resize', resize);
  }
});
