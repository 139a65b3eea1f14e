import { ChunkedList, Float64List, List } from '@coll/list';
import {
  asReleased,
  type Case,
  type Contestant,
  forEach,
  type Item,
  ITEM_MASK,
  kept,
  makeItems,
  random,
} from '../case.js';
import { MnemonistVector } from '../peers.js';

interface Inserter {
  readonly length: number;
  at(index: number): Item | undefined;
}

function inserting<L extends Inserter>(
  make: () => L,
  insert: (list: L, index: number, item: Item) => unknown,
): Contestant {
  return (size) => {
    const items = makeItems(size);
    return () => {
      const list = (kept.value = make());
      const roll = random();
      for (let i = 0; i < size; i++) insert(list, roll() % (i + 1), items[i]);
      return [0, size >> 2, size >> 1].reduce(
        (total, index) => total + (list.at(index) as Item).id,
        0,
      );
    };
  };
}

const PUSHING_NUMBERS = forEach<() => { push(value: number): number; length: number }>(
  {
    coll: () => new Float64List(),
    mnemonist: () => new MnemonistVector(Float64Array, 0),
    Array: () => [],
  },
  (make) => (size) => () => {
    const list = (kept.value = make());
    for (let i = 0; i < size; i++) list.push(i + 0.5);
    return list.length;
  },
);

export const LIST_CASES: Case[] = [
  {
    id: 'list-push',
    title: 'List: push 1M objects',
    size: 1_000_000,
    rows: [{ rivals: ['Array'], target: asReleased(1.23) }],
    scalesBeside: 'Array',
    contestants: forEach<() => { push(item: Item): number; length: number }>(
      { coll: () => new List<Item>(), Array: () => [] },
      (make) => (size) => {
        const items = makeItems(size);
        return () => {
          const list = (kept.value = make());
          for (let i = 0; i < size; i++) list.push(items[i & ITEM_MASK]);
          return list.length;
        };
      },
    ),
  },
  {
    id: 'chunked-insert',
    title: 'ChunkedList: 5,000 inserts at random',
    size: 5000,
    rows: [{ rivals: ['Array'], target: asReleased(0.97) }],
    scalesBeside: 'Array',
    contestants: {
      coll: inserting(
        () => new ChunkedList<Item>(),
        (list, index, item) => list.insert(index, item),
      ),
      Array: inserting(
        (): Item[] => [],
        (array, index, item) => array.splice(index, 0, item),
      ),
    },
  },
  {
    id: 'float64-push',
    title: 'Float64List: push 1M',
    size: 1_000_000,
    rows: [{ rivals: ['mnemonist'] }, { rivals: ['Array'] }],
    contestants: PUSHING_NUMBERS,
  },
];
