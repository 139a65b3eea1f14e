// The classes of the everyday table. A line here gets a row for each operation whose method it has.
import { GroupIndex, KeyedCollection, Query, readonlyKeyedView, SortedIndex } from '@coll/keyed';
import * as lists from '@coll/list';
import { BoundedQueue, Deque } from '@coll/ring-queue';
import { BIGINTS, FRACTIONS, INTEGERS, type Item, type ItemKind, OBJECTS, SIZE } from './items.js';

/** Decides a row's rival and target. A class that is none of the rest is `other`. */
export type Family = 'list' | 'typed' | 'chunked' | 'queue' | 'keyed' | 'other';

export interface Subject {
  name: string;
  family: Family;
  /** A collection of these items, in this order. They ascend, unless it has `sort`. */
  make(items: Item[]): object;
  kind: ItemKind;
  /** Whether `make` is just the constructor, so that it is worth timing and needs no argument. */
  constructs: boolean;
}

type Make = (items: never[]) => object;

const constructed = (name: string, family: Family, make: Make, kind = OBJECTS): Subject => ({
  name,
  family,
  make,
  kind,
  constructs: true,
});

const prepared = (name: string, family: Family, make: Make): Subject => ({
  ...constructed(name, family, make),
  constructs: false,
});

const keyOf = (item: Item): string => item.key;
const by = (item: Item): number => item.value;

/** With the gaps that deletes leave, and with an order that is no longer that of arrival. */
function editedKeyed(items: Item[]): object {
  const keyed = new KeyedCollection(keyOf);
  const strays = [];
  for (const [i, item] of items.entries()) {
    keyed.push(item);
    if (i % 10 !== 0) continue;
    strays.push(`stray-${i}`);
    keyed.push({ key: `stray-${i}`, value: i });
  }
  for (const key of strays) keyed.delete(key);
  if (items.length > 0) {
    keyed.move(0, items.length >> 1);
    keyed.move(items.length >> 1, 0);
  }
  return keyed;
}

/** With its front in the middle of its ring, as after some use. */
function wrappedQueue(items: Item[]): object {
  const queue = new BoundedQueue<Item>({ limit: SIZE });
  const half = items.length >> 1;
  queue.pushAll([...items.slice(-half), ...items.slice(0, -half)]);
  for (let i = 0; i < half; i++) queue.push(queue.shift() as Item);
  return queue;
}

export const SUBJECTS: Subject[] = [
  constructed('List', 'list', (items) => new lists.List(items)),
  constructed('ChunkedList', 'chunked', (items) => new lists.ChunkedList(items)),
  constructed('Float64List', 'typed', (items) => new lists.Float64List(items), FRACTIONS),
  constructed('Int32List', 'typed', (items) => new lists.Int32List(items), INTEGERS),
  prepared('listOver', 'other', (items) => lists.listOver(items.slice())),
  constructed('Collection', 'other', (items) => new lists.Collection(items)),
  constructed('KeyedCollection', 'keyed', (items) => new KeyedCollection(keyOf, items)),
  prepared('KeyedCollection, edited', 'keyed', editedKeyed),
  constructed('Deque', 'queue', (items) => new Deque(items)),
  prepared('BoundedQueue', 'queue', wrappedQueue),
  prepared('readonlyView', 'other', (items) => lists.readonlyView(new lists.List(items))),
  prepared('fixedSizeView', 'other', (items) => lists.fixedSizeView(new lists.List(items))),
  prepared('readonlyKeyedView', 'keyed', (items) =>
    readonlyKeyedView(new KeyedCollection(keyOf, items)),
  ),
  prepared('SortedList', 'other', (items) => new lists.SortedList(items, { by })),
  prepared(
    'SortedIndex',
    'other',
    (items) => new SortedIndex(new KeyedCollection(keyOf, items), by),
  ),
  prepared('group', 'other', (items) =>
    new GroupIndex(new KeyedCollection(keyOf, items), () => 0).get(0),
  ),
  // It is undefined on an older build.
  ...(Query
    ? [
        prepared(
          'Query',
          'other',
          (items) => new Query(new KeyedCollection(keyOf, items), { orderBy: by }),
        ),
      ]
    : []),
];

/** These go through every operation before the timing starts, but have no rows. */
export const BYSTANDERS: Subject[] = [
  constructed('Float32List', 'typed', (items) => new lists.Float32List(items), FRACTIONS),
  constructed('Uint32List', 'typed', (items) => new lists.Uint32List(items), INTEGERS),
  constructed('Uint16List', 'typed', (items) => new lists.Uint16List(items), INTEGERS),
  constructed('Int16List', 'typed', (items) => new lists.Int16List(items), INTEGERS),
  constructed('Int8List', 'typed', (items) => new lists.Int8List(items), INTEGERS),
  constructed('Uint8List', 'typed', (items) => new lists.Uint8List(items), INTEGERS),
  constructed('BigInt64List', 'typed', (items) => new lists.BigInt64List(items), BIGINTS),
  constructed('BigUint64List', 'typed', (items) => new lists.BigUint64List(items), BIGINTS),
];
