import * as lists from '@coll/list';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { TYPES } from '../../../tooling/conformance/suite/subjects.js';

const noise = Uint32Array.from(fc.sample(fc.noBias(fc.integer()), { seed: 3, numRuns: 40_000 }));
const SPECIAL = [0, -0, NaN, Infinity, -Infinity, 5e-324, -5e-324, 1, -1];

describe.each(TYPES)('the default sort of %sList', (type) => {
  const [TypedList, TypedArray] = [lists[`${type}List`], globalThis[`${type}Array`]];
  const cast = type.startsWith('Big')
    ? (n) => BigInt(Number.isFinite(n) ? Math.trunc(n) : 0)
    : Number;
  const from = (length, value) => TypedArray.from({ length }, (_, i) => cast(value(i)));
  const bits = (length) => new TypedArray(noise.slice().buffer, 0, length);
  /** Runs of `run` items whose upper half is the same. */
  const runs = (length, run) => {
    const words = noise.slice();
    for (let i = 1; i < words.length; i += 2) words[i] = noise[i % (2 * Math.ceil(length / run))];
    return new TypedArray(words.buffer, 0, length);
  };

  function check(array, options, range) {
    const actual = new TypedList(array, options).sort(undefined, range).view();
    const expected = array.slice();
    expected.subarray(range?.start, range?.end).sort();
    expect(expected.findIndex((value, i) => !Object.is(value, actual[i]))).toBe(-1);
  }

  it.each(
    Object.entries({
      'random bits': bits,
      'sorted items': (n) => bits(n).sort(),
      'reversed items': (n) => bits(n).sort().reverse(),
      'sorted items with the least at the end': (n) =>
        from(n, (i) => (i === n - 1 ? 0 : 1 + i / 200)),
      'one value': (n) => from(n, () => 7),
      'a few values': (n) => from(n, (i) => (noise[i] % 5) - 2),
      'skewed values': (n) => from(n, (i) => 1.5 ** (noise[i] % 60) * (i % 2 ? 1 : -1)),
      'special values': (n) => from(n, (i) => SPECIAL[noise[i] % SPECIAL.length]),
      'values a last bit apart': (n) => from(n, (i) => -(2 ** 52) - (noise[i] % 999)),
      'descending values a last bit apart': (n) => from(n, (i) => 2 ** 52 + n - i),
      'short runs': (n) => runs(n, 9),
      'long runs': (n) => runs(n, 200),
    }),
  )('equals the typed array’s own on %s', (_, make) => {
    for (const length of [0, 1, 50, 515]) check(make(length));
  });

  it('equals the typed array’s own on many items', () => {
    check(bits(17_001));
    check(runs(2501, 600));
  });

  it('sorts a range alone, on a resizable buffer too', () => {
    check(bits(3000), {}, { start: 3, end: 2500 });
    check(bits(3000), { maxCapacity: 3000 }, { start: 3, end: 2500 });
  });
});

it('puts every NaN last, whatever its sign and payload', () => {
  const array = Float64Array.from(noise.subarray(0, 2000));
  new BigUint64Array(array.buffer).set([
    0xfff8000000000000n,
    0xfff0000000000001n,
    0xfff0000000000000n,
  ]);
  const sorted = new lists.Float64List(array).sort();
  expect([sorted.first(), ...sorted.slice(-3).map(Number.isNaN)]).toEqual([
    -Infinity,
    false,
    true,
    true,
  ]);
});

describe('on a machine that stores the high word first', () => {
  afterEach(() => vi.restoreAllMocks());

  /** The words of each element, the other way round. */
  const swapped = (words) => words.map((_, i) => words[i ^ 1]);

  it.each([
    ['Float64', (i) => (noise[i] % 2 ? -1 : 1) * (1 + (noise[i] % 999) * 2 ** -52) * (i % 97)],
    ['Float64', (i) => (i % 2 ? -Infinity : noise[i])],
    ['BigInt64', (i) => (BigInt((noise[i] % 7) - 3) << 32n) + BigInt(noise[i + 1])],
    ['BigUint64', (i) => (BigInt(noise[i] % 300) << 32n) + BigInt(noise[i + 1])],
  ])('a %sList sorts in the same order (%#)', (type, value) => {
    const array = globalThis[`${type}Array`].from({ length: 1000 }, (_, i) => value(i));
    const list = new lists[`${type}List`](array);
    const words = new Uint32Array(list.view().buffer);
    words.set(swapped(words));
    vi.spyOn(Uint16Array, 'of').mockReturnValue(new Uint16Array([0x100]));
    list.sort();
    words.set(swapped(words));
    expect(list.view()).toEqual(array.sort());
  });
});
