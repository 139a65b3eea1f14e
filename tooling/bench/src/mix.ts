// What a real application does to a library before the timed code runs: it uses the same classes
// with other kinds of item, and their siblings, so that the engine's type feedback is not pristine.
import { PassThrough } from 'node:stream';
import { KeyedCollection } from '@coll/keyed';
import * as lists from '@coll/list';
import { ObjectPool, RingPool, SharedRingPool } from '@coll/pool';
import { BoundedQueue, Channel, Deque, SharedRing } from '@coll/ring-queue';
import * as peers from './peers.js';

const COUNT = 3000;

const SHAPES: ((n: number) => object)[] = [
  (a) => ({ a }),
  (b) => ({ b }),
  (c) => ({ c }),
  (d) => ({ d }),
  (e) => ({ e }),
  (f) => [f],
];
const KINDS: ((n: number) => unknown)[] = [
  (n) => n,
  (n) => n + 0.5,
  (n) => `item ${n}`,
  ...SHAPES.slice(0, 2),
];
const ARRAYS = [
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Float64Array,
];

type Loose = Record<string, (...args: unknown[]) => unknown>;

/** Fills a collection of each kind of item by the method `add`, reads it, and empties it by `take`. */
function exercise(
  make: () => object,
  add: string,
  get: string | undefined,
  take: string,
  kinds: typeof KINDS = KINDS,
): void {
  for (const kind of kinds) {
    const collection = make() as Loose & Partial<Iterable<unknown>>;
    for (let i = 0; i < COUNT; i++) collection[add](kind(i));
    if (get) for (let i = 0; i < COUNT / 10; i++) collection[get](i);
    collection.forEach?.(() => {});
    if (Symbol.iterator in collection)
      for (const item of collection as Iterable<unknown>) void item;
    for (let i = 0; i < COUNT / 10; i++) collection[take]();
  }
}

/** The same for a sorted collection, with each kind of key that has an order. */
function exerciseSorted(make: () => object, add: string, find: string, remove: string): void {
  for (const kind of KINDS.slice(0, 3)) {
    const collection = make() as Loose;
    const keys = many((n) => kind((n * 7919) % COUNT));
    // A map takes a value too.
    for (const key of keys) collection[add](key, add.startsWith('set') ? key : undefined);
    for (const key of keys) collection[find](key);
    for (const key of keys) collection[remove](key);
  }
}

async function consume(items: AsyncIterable<unknown>): Promise<void> {
  for await (const item of items) void item;
}

const many = <T>(make: (n: number) => T): T[] => Array.from({ length: COUNT }, (_, n) => make(n));

async function coll(): Promise<void> {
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

/** Array, Map and the typed arrays have none: the engine keeps their feedback at each call site. */
const MIXERS: Record<string, (() => void | Promise<void>) | undefined> = {
  coll,
  denque: () => exercise(() => new peers.Denque(), 'push', 'peekAt', 'shift'),
  'fast-fifo': () => exercise(() => new peers.FastFifo(), 'push', undefined, 'shift'),
  'yocto-queue': () => exercise(() => new peers.YoctoQueue(), 'enqueue', undefined, 'dequeue'),
  'js-sdsl'() {
    exercise(() => new peers.SdslDeque(), 'pushBack', 'getElementByPos', 'popFront');
    exercise(() => new peers.SdslVector(), 'pushBack', 'getElementByPos', 'popBack');
    exerciseSorted(
      () => new peers.SdslOrderedMap([], undefined, true),
      'setElement',
      'getElementByKey',
      'eraseElementByKey',
    );
    exerciseSorted(
      () => new peers.SdslOrderedSet([], undefined, true),
      'insert',
      'find',
      'eraseElementByKey',
    );
  },
  'sorted-btree': () => exerciseSorted(() => new peers.BTree(), 'set', 'has', 'delete'),
  mnemonist() {
    exercise(() => new peers.CircularBuffer(Array, COUNT / 2), 'push', 'get', 'shift');
    for (const type of ARRAYS)
      exercise(() => new peers.MnemonistVector(type, 0), 'push', 'get', 'pop', [Number]);
  },
  reusify() {
    for (const shape of SHAPES) {
      const pool = peers.reusify(function () {
        return { ...shape(0), next: null };
      } as unknown as new () => { next: null });
      for (let n = 0; n < COUNT; n++) pool.release(pool.get());
    }
  },
  'ringbuf.js'() {
    for (const type of ARRAYS as Float64ArrayConstructor[]) {
      const ring = new peers.RingBuffer(peers.RingBuffer.getStorageForCapacity(100, type), type);
      const batch = new type(7);
      for (let n = 0; n < COUNT; n++) ring.pop(batch, ring.push(batch));
    }
  },
  async Repeater() {
    for (const kind of KINDS) {
      await consume(
        new peers.Repeater(async (push, stop) => {
          for (const item of many(kind)) await push(item);
          stop();
        }),
      );
    }
  },
  async stream() {
    for (const kind of KINDS) {
      const stream = new PassThrough({ objectMode: true });
      for (const item of many(kind)) stream.write(item);
      await consume(stream.end());
    }
  },
};

export async function mix(library: string): Promise<void> {
  await MIXERS[library]?.();
}
