// A fast path that is lost changes no result, and no test asserts a time. So these check which way
// a call goes.
import { ChunkTree } from '@coll/core/kit';
import * as lists from '@coll/list';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { expectItems, range } from '../../../tooling/conformance/suite/assertions.js';
import { TYPES } from '../../../tooling/conformance/suite/subjects.js';

const { ChunkedList, Float64List, Int16List, List, Uint8List, Uint32List } = lists;
const TYPED_ARRAY = Object.getPrototypeOf(Int8Array.prototype);

afterEach(() => vi.restoreAllMocks());

/** How often `action` calls a method. It is not a mock, since mocks themselves use arrays. */
function callsOf(owner, method, action) {
  const original = owner[method];
  let calls = 0;
  owner[method] = function (...args) {
    calls++;
    return original.apply(this, args);
  };
  try {
    action();
  } finally {
    owner[method] = original;
  }
  return calls;
}

it.each(['', ...TYPES])('pushes and sets in a %sList without the code that lists share', (type) => {
  const list = new lists[`${type}List`]([], { capacity: 2 });
  const one = type.startsWith('Big') ? 1n : 1;
  for (const method of ['_append', '_convert', 'reserve']) {
    list[method] = () => expect.fail(`${method} was called`);
  }
  list.push(one);
  list.set(0, one + one);
  expectItems(list, [one + one]);
});

describe('List', () => {
  it.each([
    ['insert', [83, 0], 1],
    ['insert', [84, 0], 0],
    ['insertRange', [0, range(4096)], 1],
    ['insertRange', [0, range(4097)], 0],
    ['removeRange', [73, 10], 1],
    ['removeRange', [74, 10], 0],
  ])('splices only to move many items for few in %s (%#)', (method, args, expected) => {
    const list = new List(range(100));
    expect(callsOf(Array.prototype, 'splice', () => list[method](...args))).toBe(expected);
  });

  it.each([
    ['insert', [0, 0]],
    ['removeAt', [0]],
  ])('moves no vacant slot in %s', (method, args) => {
    const list = new List(range(100), { capacity: 1000 });
    const splice = vi.spyOn(Array.prototype, 'splice');
    list[method](...args);
    const [{ length }] = splice.mock.contexts;
    expect(length).toBe(list.length);
  });
});

describe('ChunkedList', () => {
  const edits = (action) => {
    const spies = ['insert', 'insertAll', 'remove'].map((name) =>
      vi.spyOn(ChunkTree.prototype, name),
    );
    action();
    return spies.map(({ mock }) => mock.calls.length);
  };

  it.each([
    ['insert', (list, index) => list.insert(index, 'a')],
    ['a string', (list, index) => list.insertRange(index, 'a')],
    ['an array', (list, index) => list.insertRange(index, ['a'])],
    ['push', (list) => list.push('a')],
  ])('edits its tree once for 65 items typed by %s, and copies no input', (_, type) => {
    const list = new ChunkedList('xy');
    list._read = () => expect.fail('The input was copied');
    expect(edits(() => range(65, 2).forEach((index) => type(list, index)))).toEqual([0, 1, 0]);
  });

  it('leaves its tree alone when what was typed is rubbed out, and when it is cleared', () => {
    const list = new ChunkedList('xy');
    const counts = edits(() => {
      list.insert(1, 'a');
      list.insert(2, 'b');
      list.removeAt(2);
      list.removeAt(1);
      list.clear();
    });
    expect(counts).toEqual([0, 0, 0]);
  });
});

describe('a typed list', () => {
  const scattered = (length) => range(length).map((n) => (n * 7919) % 251);

  it.each([
    [Uint32List, 511, 1],
    [Uint32List, 512, 0],
    [Uint8List, 319, 1],
    [Uint8List, 320, 0],
    [Int16List, 16_639, 1],
  ])('leaves only a few items to the engine’s sort (%#)', (Class, length, expected) => {
    const list = new Class(Uint8Array.from(scattered(length)));
    expect(callsOf(TYPED_ARRAY, 'sort', () => list.sort())).toBe(expected);
  });

  it.each([
    [32, 0],
    [33, 1],
    [511, 1],
    [512, 0],
  ])('sorts a run of %i close doubles in the way that suits its length', (run, expected) => {
    const close = scattered(run).map((n) => 2 ** 52 + n);
    const list = new Float64List(Float64Array.from([...close, ...range(500)]));
    expect(callsOf(TYPED_ARRAY, 'sort', () => list.sort())).toBe(expected);
    expect(list.view()).toEqual(Float64Array.from([...close, ...range(500)]).sort());
  });

  it.each([
    ['ascending', (n) => 2 ** 52 + (n >> 1) * 2 ** 28, 0],
    ['descending', (n) => 2 ** 53 - (n >> 1) * 2 ** 28, 1],
  ])('makes no radix pass over %s items', (_, value, reversals) => {
    const list = new Float64List(Float64Array.from(range(512), value));
    const reverse = vi.spyOn(TYPED_ARRAY, 'reverse');
    expect(callsOf(TYPED_ARRAY, 'includes', () => list.sort())).toBe(0);
    expect(reverse).toHaveBeenCalledTimes(reversals);
  });

  it.each([
    ['sorts', {}, (list) => list.sort(), 'slice', 0],
    ['sorts', {}, (list) => list.sort(), 'set', 0],
    ['sorts', { maxCapacity: 9 }, (list) => list.sort(), 'slice', 1],
    ['appends', {}, (list) => list.pushAll(Float64Array.of(1)), 'slice', 0],
    ['appends', {}, (list) => list.pushAll(Float64Array.of(1)), 'copyWithin', 0],
    ['pops', {}, (list) => list.pop(), 'copyWithin', 0],
    ['appends', {}, (list) => list.pushAll(range(5000)), 'set', 3],
    ['appends', {}, (list) => list.pushAll(range(5).values()), 'set', 3],
    ['removes', {}, (list) => list.removeWhere(() => true), 'copyWithin', 0],
    ['searches', {}, (list) => list.indexOf(1), 'indexOf', 1],
    ['copies out', {}, (list) => list.copyTo(new Float64Array(2)), 'set', 1],
    ['keeps its capacity', {}, (list) => (list.capacity = 9), 'set', 0],
  ])('%s with no more block moves than it needs (%#)', (_, options, call, method, expected) => {
    const list = new Float64List([2, 1], { capacity: 9, ...options });
    expect(callsOf(TYPED_ARRAY, method, () => call(list))).toBe(expected);
  });
});
