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
import { MnemonistVector, SdslVector } from '../peers.js';

/** How often a reading case goes over its items, which fit in the processor's cache. */
const PASSES = 200;

/** Node 24 leaves a pass in its middle compiler for about a second, since it is called so seldom. */
const SLOW_WARM_UP = parseInt(process.versions.node) > 20 ? 10 : 2;

interface Reader<T, L = unknown> {
  make(items: T[]): L;
  get(list: L, index: number): T;
}

const reader = <T, L>(make: (items: T[]) => L, get: (list: L, index: number) => T): Reader<T> => ({
  make,
  get,
});

const halves = (size: number): number[] => Array.from({ length: size }, (_, i) => i + 0.5);

function iterating<T, L>(makeInput: (size: number) => T[], sum: (list: L) => number) {
  return (make: (items: T[]) => L): Contestant =>
    (size) => {
      const list = make(makeInput(size));
      return () => repeat(() => sum(list));
    };
}

function repeat(pass: () => number): number {
  let total = 0;
  for (let i = 0; i < PASSES; i++) total += pass();
  return total;
}

function sumIds(list: Iterable<Item>): number {
  let total = 0;
  for (const item of list) total += item.id;
  return total;
}

function sumNumbers(list: Iterable<number>): number {
  let total = 0;
  for (const value of list) total += value;
  return total;
}

interface Visitable {
  forEach(visit: (value: number) => void): void;
}

function countLarge(list: Visitable): number {
  let count = 0;
  list.forEach((value) => void (value > 10 && count++));
  return count;
}

interface Inserter {
  readonly length: number;
  at(index: number): Item | undefined;
}

function inserting<L extends Inserter>(
  make: () => L,
  insert: (list: L, index: number, item: Item) => unknown,
) {
  return (where: (length: number, roll: number) => number): Contestant =>
    (size) => {
      const items = makeItems(size);
      return () => {
        const list = (kept.value = make());
        const roll = random();
        for (let i = 0; i < size; i++) insert(list, where(i, roll()), items[i]);
        return [0, size >> 2, size >> 1].reduce(
          (total, index) => total + (list.at(index) as Item).id,
          0,
        );
      };
    };
}

const splicing = inserting(
  (): Item[] => [],
  (array, index, item) => array.splice(index, 0, item),
);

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

/**
 * Growing a large buffer is bound by page faults, and by default glibc may or may not hand freed
 * pages back to the system. With these it keeps them. The first is the highest that it accepts.
 */
const REUSED_PAGES = {
  MALLOC_MMAP_THRESHOLD_: String(2 ** 25),
  MALLOC_TRIM_THRESHOLD_: String(2 ** 30),
};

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
    id: 'list-get',
    title: 'List: get in a loop',
    size: 10_000,
    warmUp: SLOW_WARM_UP,
    rows: [
      { rivals: ['js-sdsl'], target: asReleased(0.94) },
      { rivals: ['Array'], target: asReleased(0.4) },
    ],
    contestants: forEach<Reader<Item>>(
      {
        coll: reader(
          (items) => new List(items),
          (list, i) => list.get(i),
        ),
        'js-sdsl': reader(
          (items) => new SdslVector(items),
          (vector, i) => vector.getElementByPos(i),
        ),
        Array: reader(
          (items) => items.slice(),
          (array, i) => array[i],
        ),
      },
      ({ make, get }) =>
        (size) => {
          const sum = (list: unknown, length: number): number => {
            let total = 0;
            for (let i = 0; i < length; i++) total += get(list, i).id;
            return total;
          };
          kept.value = make(makeItems(size));
          return () => repeat(() => sum(kept.value, size));
        },
    ),
  },
  {
    id: 'list-iterate',
    title: 'List: for…of',
    size: 10_000,
    rows: [
      { rivals: ['js-sdsl'], target: asReleased(8.17) },
      { rivals: ['Array'], target: asReleased(0.39) },
    ],
    contestants: forEach<(items: Item[]) => Iterable<Item>>(
      {
        coll: (items) => new List(items),
        'js-sdsl': (items) => new SdslVector(items),
        Array: (items) => items,
      },
      iterating(makeItems, sumIds),
    ),
  },
  {
    id: 'list-insert',
    title: 'List: 20,000 inserts in the middle',
    size: 20_000,
    rows: [{ rivals: ['Array'], target: asReleased(0.95) }],
    contestants: forEach(
      {
        coll: inserting(
          () => new List<Item>(),
          (list, index, item) => list.insert(index, item),
        ),
        Array: splicing,
      },
      (insertAt) => insertAt((length) => length >> 1),
    ),
  },
  {
    id: 'chunked-insert',
    title: 'ChunkedList: 5,000 inserts at random',
    size: 5000,
    rows: [{ rivals: ['Array'], target: asReleased(0.97) }],
    scalesBeside: 'Array',
    contestants: forEach(
      {
        coll: inserting(
          () => new ChunkedList<Item>(),
          (list, index, item) => list.insert(index, item),
        ),
        Array: splicing,
      },
      (insertAt) => insertAt((length, roll) => roll % (length + 1)),
    ),
  },
  {
    id: 'float64-push',
    title: 'Float64List: push 1M',
    size: 1_000_000,
    rows: [{ rivals: ['mnemonist'] }, { rivals: ['Array'] }],
    scalesBeside: 'Array',
    contestants: PUSHING_NUMBERS,
  },
  {
    id: 'float64-push-reused',
    title: 'Float64List: push 1M, on reused pages',
    size: 1_000_000,
    rows: [{ rivals: ['mnemonist'], target: 1.2 }],
    env: REUSED_PAGES,
    contestants: PUSHING_NUMBERS,
  },
  {
    id: 'float64-get',
    title: 'Float64List: get in a loop',
    size: 10_000,
    warmUp: SLOW_WARM_UP,
    rows: [{ rivals: ['Float64Array'], target: asReleased(0.55) }],
    contestants: forEach<Reader<number>>(
      {
        coll: reader(
          (values) => new Float64List(values),
          (list, i) => list.get(i),
        ),
        Float64Array: reader(
          (values) => new Float64Array(values),
          (array, i) => array[i],
        ),
      },
      ({ make, get }) =>
        (size) => {
          const sum = (list: unknown, length: number): number => {
            let total = 0;
            for (let i = 0; i < length; i++) total += get(list, i);
            return total;
          };
          kept.value = make(halves(size));
          return () => repeat(() => sum(kept.value, size));
        },
    ),
  },
  {
    id: 'float64-iterate',
    title: 'Float64List: for…of',
    size: 10_000,
    rows: [{ rivals: ['Float64Array'], target: asReleased(0.74) }],
    contestants: forEach<(values: number[]) => Iterable<number>>(
      {
        coll: (values) => new Float64List(values),
        Float64Array: (values) => new Float64Array(values),
      },
      iterating(halves, sumNumbers),
    ),
  },
  {
    id: 'float64-for-each',
    title: 'Float64List: forEach',
    size: 2000,
    rows: [{ rivals: ['Float64Array'], target: asReleased(0.38) }],
    contestants: forEach<(values: number[]) => Visitable>(
      {
        coll: (values) => new Float64List(values),
        Float64Array: (values) => new Float64Array(values),
      },
      iterating(halves, countLarge),
    ),
  },
];
