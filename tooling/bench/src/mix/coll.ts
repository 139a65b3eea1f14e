import { MemoryCache } from '@coll/cache';
import { KeyedCollection, Query, select, SortedMap, type SortValue, Totals } from '@coll/keyed';
import * as lists from '@coll/list';
import { ObjectPool, RingPool, SharedRingPool } from '@coll/pool';
import {
  BoundedQueue,
  Channel,
  Deque,
  PriorityMap,
  PriorityQueue,
  SharedRing,
} from '@coll/ring-queue';
import {
  ARRAYS,
  CACHE_LIMIT,
  consume,
  COUNT,
  exercise,
  exerciseHeap,
  exerciseMap,
  exerciseSorted,
  KINDS,
  many,
  type Ranked,
  SHAPES,
} from './exercise.js';

function heaps(): void {
  const take = (queue: { shift(): unknown }): unknown => queue.shift();
  const priority = (entry: Ranked): number => entry.rank;
  exerciseHeap(
    () => new PriorityQueue<Ranked>([], { priority }),
    (queue, entry) => queue.push(entry),
    take,
  );
  exerciseHeap(
    (compare) => new PriorityQueue<Ranked>([], { compare }),
    (queue, entry) => queue.push(entry),
    take,
  );
}

/** Pages and totals, in an order of each kind of value, read while their rows change. */
function queries(): void {
  for (const [i, kind] of KINDS.slice(0, 3).entries()) {
    const row = (n: number): { id: number; rank: SortValue } => ({
      ...SHAPES[i](n),
      id: n % 100,
      rank: kind((n * 7919) % COUNT) as SortValue,
    });
    const rows = new KeyedCollection(({ id }) => id, many(row, 100));
    const query = new Query(rows, { where: ({ id }) => id % 3, orderBy: ({ rank }) => rank });
    const page = select(query, (all) => all.slice(0, 5));
    const totals = new Totals(query, ({ id }) => id / (i + 1));
    for (let n = 0; n < COUNT / 10; n++) {
      rows.upsert(row(n + 100));
      page.getSnapshot();
      totals.get();
    }
  }
}

/** The benchmark also runs on older builds, in which a class may be undefined. */
function newerClasses(): void {
  if (Query) queries();
  if (SortedMap) exerciseSorted(() => new SortedMap(), 'set', 'get', 'delete');
  if (PriorityMap)
    exerciseHeap(
      () => new PriorityMap(),
      (map, { item, rank }) => map.set(item, rank + 1).set(item, rank),
      (map) => map.shift(),
    );
  if (MemoryCache) {
    for (const options of [{}, { policy: 'lru' as const }, { ttl: 60_000 }])
      exerciseMap(() => new MemoryCache({ limit: CACHE_LIMIT, ...options }));
  }
}

export async function coll(): Promise<void> {
  heaps();
  newerClasses();
  const editable = [lists.List, lists.ChunkedList, lists.Collection, Deque].map(
    (Class) => () => new (Class as typeof Deque)(),
  );
  for (const make of [
    ...editable,
    () => new KeyedCollection((item) => item) as unknown as Deque<unknown>,
  ]) {
    exercise(make, 'push', 'get', 'pop');
    for (const kind of KINDS) {
      const collection = make();
      collection.push(kind(-1), kind(-2));
      for (let i = 0; i < 300; i++) collection.insert(i >> 1, kind(i));
      collection.removeWhere((_, index) => index % 3 === 0);
      while (collection.length > 1) collection.removeAt(1);
    }
  }
  exercise(() => new Deque(), 'push', 'at', 'shift');
  exerciseSorted(() => new lists.SortedList([], { by: (key) => key }), 'add', 'has', 'delete');
  exercise(() => new KeyedCollection(String), 'push', 'has', 'shift', KINDS.slice(0, 3));
  for (const overflow of ['drop-oldest', 'replace-newest'] as const) {
    exercise(() => new BoundedQueue({ limit: COUNT / 2, overflow }), 'push', 'get', 'shift');
  }
  for (const name of [...ARRAYS.map((type) => type.name), 'BigInt64Array', 'BigUint64Array']) {
    const Class = lists[name.replace('Array', 'List') as 'Int8List'];
    const kind = name.startsWith('Big') ? BigInt : Number;
    exercise(() => new Class(), 'push', 'get', 'pop', [kind]);
    new Class(many((n) => kind((n * 7919) % 100) as number)).sort();
  }
  for (const [i, shape] of SHAPES.entries()) {
    const pool = new ObjectPool({ create: () => shape(0), checked: i !== 0 });
    const ring = new RingPool({ create: () => shape(0), limit: 4 });
    for (let n = 0; n < COUNT; n++) {
      pool.release(pool.acquire());
      ring.obtain();
      ring.commit();
      ring.release();
    }
  }
  for (const type of ARRAYS as Float64ArrayConstructor[]) {
    const [numbers, records] = [
      SharedRing.create(type, { limit: 100 }),
      SharedRingPool.create({ type }, { limit: 9 }),
    ];
    const [writer, reader, batch] = [
      SharedRing.writer(numbers, type),
      SharedRing.reader(numbers, type),
      new type(7),
    ];
    const [filler, taker] = [
      SharedRingPool.writer(records, { type }),
      SharedRingPool.reader(records, { type }),
    ];
    for (let n = 0; n < COUNT; n++) {
      writer.write(batch);
      reader.read(batch);
      filler.obtain();
      filler.commit();
      taker.release();
    }
  }
  for (const kind of KINDS) {
    const channel = new Channel({ limit: 8 });
    const done = consume(channel);
    for (const item of many(kind)) await channel.send(item);
    channel.close();
    await done;
  }
}
