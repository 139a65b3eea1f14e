import { Float64List, Uint32List } from '@coll/list';
import { asReleased, type Case, type Contestant, random } from '../case.js';

type Values = Float64Array | Uint32Array;

const KINDS = {
  Float64: { Array: Float64Array, List: Float64List },
  Uint32: { Array: Uint32Array, List: Uint32List },
};

/** Both sides first copy the input over their own storage, in `pieces` equal sorts. */
function sorting(
  kind: keyof typeof KINDS,
  value: (roll: number, index: number) => number,
  pieces: number = 1,
): Pick<Case, 'contestants'> {
  const contestant =
    (wrap: (first: Values) => { values: Values; sort(): unknown }): Contestant =>
    (size) => {
      const roll = random();
      const input = new KINDS[kind].Array(size).map((_, index) => value(roll(), index));
      const length = Math.ceil(size / pieces);
      const { values, sort } = wrap(input.slice(0, length));
      return () => {
        let total = 0;
        for (let start = 0; start < size; start += length) {
          values.set(input.subarray(start, start + length));
          sort();
          for (let i = 0; i < length; i += 97) total += values[i] * i;
        }
        return total;
      };
    };
  return {
    contestants: {
      coll: contestant((first) => {
        const list = new KINDS[kind].List(first);
        return { values: list.view(), sort: () => list.sort() };
      }),
      'typed array': contestant((values) => ({ values, sort: () => values.sort() })),
    },
  };
}

const rivals = ['typed array'];
const even = (roll: number): number => (roll / 2 ** 32 - 0.5) * 1e6;

const awkward = (
  id: string,
  title: string,
  released: number,
  ...input: [(roll: number, index: number) => number, number?]
): Case => ({
  id: `sort-${id}`,
  title: `Float64List: sort ${title}`,
  size: 200_000,
  rows: [{ rivals, target: asReleased(released) }],
  ...sorting('Float64', ...input),
});

export const SORT_CASES: Case[] = [
  {
    id: 'sort-float64',
    title: 'Float64List: sort 1M',
    size: 1_000_000,
    rows: [{ rivals, target: asReleased(2.21) }],
    ...sorting('Float64', even),
  },
  {
    id: 'sort-uint32',
    title: 'Uint32List: sort 1M',
    size: 1_000_000,
    rows: [{ rivals, target: asReleased(4.17) }],
    ...sorting('Uint32', (roll) => roll),
  },
  awkward('small', '100 items, many times', 0.93, even, 2000),
  awkward(
    'nearly-sorted',
    '200k nearly sorted',
    1.2,
    (roll, index) => index + (roll % 100 === 0 ? 50.5 : 0),
  ),
];
