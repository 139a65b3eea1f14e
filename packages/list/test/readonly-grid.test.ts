import { equalityTester, ReadonlyGrid } from '@coll/list';
import { expect, it } from 'vitest';

const orderings = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) =>
        orderings(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      );

it('holds all 24 orderings of 4 items, row by row', () => {
  const rows = orderings([1, 2, 3, 4]);
  const grid = ReadonlyGrid.from(rows);
  expect([grid.shape, grid.get(23, 0), grid.get(1, 2)]).toEqual([[24, 4], 4, 4]);
  expect([...grid]).toEqual(rows.flat());
  expect(JSON.stringify(grid)).toBe(JSON.stringify(rows));
});

it('does not change with its input or its output', () => {
  const rows = [[1, 2]];
  const shape = [2];
  const [grid, made] = [ReadonlyGrid.from(rows), ReadonlyGrid.generate(shape, (i) => i)];
  rows[0][0] = shape[0] = 9;
  grid.toArray()[0][1] = 9;
  made.toArray()[1] = 9;
  expect(() => (grid.shape[0] = 9)).toThrow(TypeError);
  expect([grid.toArray(), made.toArray(), made.shape]).toEqual([[[1, 2]], [0, 1], [2]]);
});

it.each([[[3]], [[2, 3]], [[2, 3, 4]], [[2, 1, 3, 2]], [[2, 2, 1, 3, 2]]])(
  'finds each cell of shape %o',
  (shape) => {
    const grid = ReadonlyGrid.generate(shape, (...indices) => indices);
    const copy = ReadonlyGrid.from(grid.toArray(), shape.length);
    expect(new Set([...grid].map(String)).size).toBe(shape.reduce((a, b) => a * b));
    expect(copy.shape).toEqual(shape);
    for (const indices of grid) expect(copy.get(...indices)).toBe(indices);
  },
);

it('checks each index against its own axis', () => {
  const grid = ReadonlyGrid.from([
    [1, 2],
    [3, 4],
  ]);
  expect(() => grid.get(0, 2)).toThrow(
    new RangeError('Cannot get on axis 1 at index 2: expected 0 to 1'),
  );
  for (const index of [-1, 0.5, NaN]) expect(() => grid.get(index, 0)).toThrow(RangeError);
  expect(() => grid.get('0', 0)).toThrow(TypeError);
  expect(() => grid.get(0)).toThrow(
    new TypeError('Cannot get with an index count of 1: expected 2'),
  );
  expect(() => grid.get(0, 0, 0)).toThrow(TypeError);
});

it('has empty axes', () => {
  const grids = [
    ReadonlyGrid.from([]),
    ReadonlyGrid.from([[], []]),
    ReadonlyGrid.from([], 2),
    ReadonlyGrid.generate([0, 3], () => 1),
  ];
  expect(grids.map(({ shape }) => shape)).toEqual([[0], [2, 0], [0, 0], [0, 3]]);
  expect(grids.map((grid) => grid.toArray())).toEqual([[], [[], []], [], []]);
  expect(() => grids[1].get(0, 0)).toThrow(RangeError);
});

it('holds any value', () => {
  expect([
    ...ReadonlyGrid.from([
      [undefined, null],
      [NaN, 'ab'],
    ]),
  ]).toEqual([undefined, null, NaN, 'ab']);
});

it.each([
  [[[1, 2], [3]], undefined, 'length 1 at row [1]: expected an array of length 2'],
  [
    [
      [[1], [2]],
      [[3], [4, 5]],
    ],
    undefined,
    'length 2 at row [1][1]: expected an array of length 1',
  ],
  [[[1], 'a'], undefined, '"a" at row [1]: expected an array of length 1'],
  [[1, [2]], undefined, 'length 1 at row [1]: expected an item that is no array'],
  [[1, 2], 2, '1 at row [0]: expected an array of length 0'],
])('names the row at fault in %j', (nested, rank, fault) => {
  expect(() => ReadonlyGrid.from(nested, rank)).toThrow(
    new RangeError(`Cannot make a grid with ${fault}`),
  );
});

it('refuses a bad rank, shape or factory, and an array that contains itself', () => {
  const loop = [];
  loop.push(loop);
  expect(() => ReadonlyGrid.from(loop)).toThrow(
    'Cannot make a grid of rank 1025: expected 1 to 1024',
  );
  expect(() => ReadonlyGrid.from([], 0)).toThrow(RangeError);
  expect(() => ReadonlyGrid.from('ab')).toThrow(
    new TypeError('Cannot make a grid from "ab": expected an array'),
  );
  expect(() => ReadonlyGrid.generate(3, String)).toThrow(
    new TypeError('Cannot use 3 as a shape: expected an array'),
  );
  expect(() => ReadonlyGrid.generate([], String)).toThrow(RangeError);
  expect(() => ReadonlyGrid.generate([2, -1], String)).toThrow('Cannot make an axis of size -1');
  expect(() => ReadonlyGrid.generate([2 ** 20, 2 ** 20, 0], String)).toThrow(RangeError);
  expect(() => ReadonlyGrid.generate([0])).toThrow('Cannot use undefined as create');
});

it('is judged by its shape and its cells in equalityTester', () => {
  const context = { equals: (a, b) => JSON.stringify(a) === JSON.stringify(b) };
  const grid = ReadonlyGrid.from([[1, 2]]);
  const others = [[[1, 2]], [[1, 3]], [[1], [2]]].map((rows) => ReadonlyGrid.from(rows));
  expect(others.map((other) => equalityTester.call(context, grid, other))).toEqual([
    true,
    false,
    false,
  ]);
});
