// Run under a memory cap, on the build, with the name of one trial. It throws if a contract fails.
import assert from 'node:assert';
import { KeyedCollection } from '@coll/keyed';
import { ChunkedList, Collection, Float64List, List, listOver, Uint8List } from '@coll/list';
import { BoundedQueue, Deque } from '@coll/ring-queue';

const LIMIT = 2 ** 26;

const MAKERS = {
  List: (options) => new List([], options),
  ChunkedList: () => new ChunkedList(),
  Collection: () => new Collection(),
  listOver: () => listOver([]),
  Uint8List: (options) => new Uint8List([], options),
  Float64List: (options) => new Float64List([], options),
  KeyedCollection: () => new KeyedCollection((n) => n),
  Deque: (options) => new Deque([], options),
  BoundedQueue: (options) =>
    new BoundedQueue({ limit: LIMIT, overflow: 'drop-oldest', ...options }),
};

const TRIALS = {
  absurd(make) {
    const collection = make();
    collection.push(1, 2, 3);
    if (make.length > 0) assert.throws(() => make({ capacity: 2 ** 50 }), RangeError);
    for (const method of ['reserve', 'resize'].filter((name) => name in collection)) {
      assert.throws(() => collection[method](2 ** 50), RangeError);
    }
    const step = { value: 7, done: false };
    assert.throws(
      () => collection.pushAll({ [Symbol.iterator]: () => ({ next: () => step }) }),
      RangeError,
    );
    collection.push(4);
    assert.deepStrictEqual(collection.toArray(), [1, 2, 3, 4]);
  },

  full(make) {
    const collection = make();
    const limit = collection instanceof KeyedCollection ? 2 ** 23 : LIMIT;
    const batch = new Array(2 ** 16).fill(0);
    while (collection.length < limit)
      collection.pushAll(batch.map((_, i) => collection.length + i));
    assert.throws(() => collection.push(-1), RangeError);
    assert.throws(() => collection.insert(1, -1), RangeError);
    if ('unshift' in collection) assert.throws(() => collection.unshift(-1), RangeError);
    collection.removeAt(limit - 100);
    collection.insert(limit - 200, -1);
    const seen = [0, limit - 200, limit - 100, limit - 1].map((index) => collection.at(index));
    assert.deepStrictEqual([collection.length, seen], [limit, [0, -1, limit - 101, limit - 1]]);
  },
};

const [trial, name] = process.argv.slice(2);
TRIALS[trial](MAKERS[name]);
console.log('whole');
