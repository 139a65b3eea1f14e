// Once Vue has met one instance of a class, its edits are guarded. Tests must still be able to stub them.
import { mock } from 'node:test';
import { MemoryCache } from '@coll/cache';
import { KeyedCollection, SortedMap } from '@coll/keyed';
import { ChunkedList, Collection, Int32List, List, listOver, SortedList } from '@coll/list';
import { BoundedQueue, Deque, PriorityQueue } from '@coll/ring-queue';
import sinon from 'sinon';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { reactive, readonly } from 'vue';

const PUSHERS = [
  ...[List, ChunkedList, Collection, Int32List, Deque, PriorityQueue].map((Class) => [
    Class.name,
    () => new Class(),
  ]),
  ['listOver', () => listOver([])],
  ['BoundedQueue', () => new BoundedQueue({ limit: 100_000 })],
  ['KeyedCollection', () => new KeyedCollection((n) => n)],
];

const sizeOf = (collection) => collection.length ?? collection.size;

afterEach(() => {
  sinon.restore();
  mock.reset();
  vi.restoreAllMocks();
});

describe.each([
  ...PUSHERS.map((row) => [...row, 'push', [1]]),
  ['SortedList', () => new SortedList(), 'add', [1]],
  ['SortedMap', () => new SortedMap(), 'set', [1, 1]],
  ['MemoryCache', () => new MemoryCache({ limit: 9 }), 'set', [1, 1]],
])('a %s that Vue has wrapped', (_, make, edit, args) => {
  const wrapped = () => {
    const collection = make();
    reactive(collection);
    return collection;
  };

  it.each([
    ['itself', (collection) => collection],
    ['its class', Object.getPrototypeOf],
  ])('lets node:test and sinon stub an edit on %s', (_, targetOf) => {
    const collection = wrapped();
    const mocked = mock.method(targetOf(collection), edit, () => 'mocked');
    expect([collection[edit](...args), mocked.mock.callCount()]).toEqual(['mocked', 1]);
    mocked.mock.restore();
    const stub = sinon.stub(targetOf(collection), edit).returns('stubbed');
    expect([collection[edit](...args), stub.args, sizeOf(collection)]).toEqual([
      'stubbed',
      [args],
      0,
    ]);
  });

  it('takes no edit through readonly under a spy, after one, or by call', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const collection = wrapped();
    const spy = sinon.spy(collection, edit);
    readonly(collection)[edit](...args);
    expect(spy.callCount).toBe(1);
    spy.restore();
    readonly(collection)[edit](...args);
    collection[edit].call(readonly(collection), ...args);
    expect(sizeOf(collection)).toBe(0);
    collection[edit](...args);
    expect(sizeOf(collection)).toBe(1);
  });

  it('can still be stubbed whole, and that stub be wrapped', () => {
    class Fresh extends wrapped().constructor {}
    const stub = reactive(sinon.createStubInstance(Fresh));
    stub[edit].returns('stubbed');
    expect(stub[edit](...args)).toBe('stubbed');
  });
});

it.each(PUSHERS)('lets a %s that Vue has wrapped take 50,000 arguments', (_, make) => {
  reactive(make());
  const items = Array.from({ length: 50_000 }, (_, n) => n);
  const collection = make();
  expect(collection.push(...items)).toBe(50_000);
  expect([...collection]).toEqual(items);
});

it('goes through a subclass’s push, and not its pushAll, however many the arguments', () => {
  const heard = [];
  class Heard extends List {
    push(...items) {
      heard.push(items.length);
      return super.push(...items);
    }
    pushAll() {
      heard.push('pushAll');
    }
  }
  expect([reactive(new Heard()).push(...Array(20_000).fill(0)), heard]).toEqual([20_000, [20_000]]);
});

it('keeps a spy that was put on a class before Vue met it', () => {
  class Spied extends List {}
  const spy = vi.spyOn(Spied.prototype, 'push');
  reactive(new Spied()).push(1);
  expect(Spied.prototype.push.mock.calls).toEqual([[1]]);
  expect(spy).toHaveBeenCalledOnce();
});
