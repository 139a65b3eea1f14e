import {
  GroupIndex,
  KeyedCollection,
  leftJoin,
  Query,
  readonlyKeyedView,
  SortedIndex,
} from '@coll/keyed';
import * as lists from '@coll/list';
import { BoundedQueue, Deque, PriorityQueue } from '@coll/ring-queue';

const { ChunkedList, Collection, List, fixedSizeView, listOver, readonlyView } = lists;

const TAKE = ['pop', 'shift', 'clear', 'removeAt', 'removeRange', 'remove', 'removeWhere'];

/** The methods that each feature flag stands for. Every sequence also has the read methods. */
export const FEATURES = {
  index: ['get'],
  search: ['binarySearch'],
  set: ['set'],
  setAt: ['setAt'],
  replace: ['replace'],
  reorder: ['swap', 'move', 'reverse', 'sort'],
  append: ['push', 'pushAll', 'pop', 'clear'],
  edit: ['insert', 'insertRange', 'removeAt', 'removeRange', 'remove', 'removeWhere'],
  resize: ['resize'],
  capacity: ['reserve', 'trim', 'fill'],
  front: ['shift', 'unshift'],
  splice: ['splice', 'replaceAll'],
  deque: ['rotate', 'trim'],
  drain: ['drain'],
  clone: ['clone'],
  events: ['subscribe'],
  batch: ['batch', 'subscribeBatch'],
  take: TAKE,
  queue: ['push', 'pushAll', 'shift', 'remove', 'clear'],
  add: ['add', 'addAll'],
  sorted: ['lowerBound', 'upperBound', 'floor', 'ceiling', 'range'],
};

const READONLY_LIST = ['index', 'search'];
const FIXED_SIZE_LIST = [...READONLY_LIST, 'set', 'replace', 'reorder'];
const MUTABLE_LIST = [...FIXED_SIZE_LIST, 'append', 'edit', 'resize', 'front', 'splice'];
const COLLECTION = [...MUTABLE_LIST, 'clone', 'events', 'batch'];

const sources = new WeakMap();

/** The collection to change in order to change this one: itself, unless it is a view. */
export const sourceOf = (collection) => sources.get(collection) ?? collection;

function viewOf(view, source) {
  const result = view(source);
  sources.set(result, source);
  return result;
}

/**
 * `make(items, options)` builds one. `item(n)` is the n-th value that it can hold, distinct and
 * ascending from 0 to 100. `equals` says that it takes that option, and `typed` that it holds only
 * numbers or BigInts. One that is no sequence has few read methods, and is tested on those.
 */
function subject(name, features, make, traits = {}) {
  const methods = new Set(features.flatMap((feature) => FEATURES[feature]));
  const has = (method) => methods.has(method);
  return {
    name,
    shownAs: name,
    make,
    has,
    item: (n) => n,
    limit: 2 ** 26,
    isSequence: true,
    ...traits,
  };
}

/** Keys that never repeat, so that any item goes in, any number of times. */
function keyed(items, Class = KeyedCollection) {
  let next = 0;
  return new Class(() => (++next % 2 ? next : `key ${next}`), items);
}

/** One key for every item. Equals stay in the order in which they came, so any order can be made. */
const same = () => 0;

/** Registers the edits that work on a sorted sequence as on a list: adding at the end, and removing. */
function inArrivalOrder(sequence, source, pushAll) {
  const edits = { pushAll, push: (...items) => pushAll(items), toArray: () => source.toArray() };
  for (const method of TAKE) edits[method] = (...args) => source[method](...args);
  sources.set(sequence, edits);
  return sequence;
}

function sortedList(items) {
  const list = new lists.SortedList(items, { by: same });
  return inArrivalOrder(list, list, (more) => list.addAll(more));
}

/** As `keyed`, but an item that is replaced keeps its key, since a new key stops a loop over a query. */
function steadilyKeyed(items) {
  let [next, kept] = [0, []];
  class Steady extends KeyedCollection {
    setAt(index, item) {
      kept = [this.keyAt(index)];
      super.setAt(index, item);
    }

    refreshKeys() {
      kept = [...this.keys()];
      super.refreshKeys();
    }
  }
  return new Steady(() => kept.shift() ?? next++, items);
}

const ordered = (source) => new Query(source, { orderBy: same });

function sortedIndex(items) {
  const source = keyed(items);
  return inArrivalOrder(new SortedIndex(source, same), source, (more) => source.pushAll(more));
}

/** Starts near the end of its storage, so that a few items wrap around. */
function wrapped(queue, items) {
  for (let i = 0; i < 6; i++) {
    queue.push(i);
    queue.shift();
  }
  queue.pushAll(items);
  return queue;
}

function typed(type, options = {}, suffix = '') {
  const big = type.startsWith('Big');
  const convert = (n) => globalThis[`${type}Array`].of(big ? BigInt(n) : n)[0];
  return subject(
    `${type}List${suffix}`,
    [...MUTABLE_LIST, 'capacity', 'clone'],
    (items, more) => new lists[`${type}List`](items, { ...options, ...more }),
    {
      shownAs: `${type}List`,
      item: convert,
      typed: true,
      equals: true,
      limit: options.maxCapacity ?? 2 ** 53 - 1,
    },
  );
}

const KEYED = ['setAt', 'reorder', 'append', 'edit', 'front', 'splice', 'clone', 'events', 'batch'];
const DEQUE = ['index', 'set', 'append', 'edit', 'front', 'splice', 'deque', 'drain', 'clone'];

class Watched extends KeyedCollection {
  constructor(keyOf, items) {
    super(keyOf, items);
    this.subscribe(() => {});
  }
}

export const TYPES = [
  'Float64',
  'Float32',
  'Int32',
  'Uint32',
  'Int16',
  'Uint16',
  'Int8',
  'Uint8',
  'BigInt64',
  'BigUint64',
];

export const SUBJECTS = [
  subject(
    'List',
    [...MUTABLE_LIST, 'capacity', 'clone'],
    (items, options) => new List(items, options),
    { equals: true },
  ),
  subject(
    'ChunkedList',
    [...MUTABLE_LIST, 'clone'],
    (items, options) => new ChunkedList(items, options),
    { equals: true },
  ),
  ...TYPES.map((type) => typed(type)),
  typed('Float64', { maxCapacity: 2 ** 20 }, ' with maxCapacity'),
  subject('listOver', MUTABLE_LIST, (items) => listOver([...items]), { shownAs: 'ListOver' }),
  subject('Collection', COLLECTION, (items) => new Collection(items)),
  subject(
    'Collection over a ChunkedList',
    COLLECTION,
    (items, options) => new Collection({ over: new ChunkedList(items, options) }),
    { shownAs: 'Collection', equals: true },
  ),
  subject(
    'readonlyView',
    READONLY_LIST,
    (items, options) => viewOf(readonlyView, new List(items, options)),
    { shownAs: 'ReadonlyView', equals: true },
  ),
  subject(
    'readonlyView of a Deque',
    READONLY_LIST,
    (items) => viewOf(readonlyView, new Deque(items)),
    { shownAs: 'ReadonlyView' },
  ),
  subject(
    'fixedSizeView',
    FIXED_SIZE_LIST,
    (items, options) => viewOf(fixedSizeView, new List(items, options)),
    { shownAs: 'FixedSizeView', equals: true },
  ),
  subject('KeyedCollection', KEYED, (items) => keyed(items), { limit: 2 ** 23, keyed: true }),
  subject('KeyedCollection with a listener', KEYED, (items) => keyed(items, Watched), {
    shownAs: 'Watched',
    limit: 2 ** 23,
    keyed: true,
  }),
  subject('readonlyKeyedView', ['events'], (items) => viewOf(readonlyKeyedView, keyed(items)), {
    shownAs: 'ReadonlyKeyedView',
    keyed: true,
  }),
  subject('SortedList', ['index', 'add', 'take', 'sorted', 'clone'], sortedList),
  subject('SortedIndex', ['sorted'], sortedIndex),
  subject(
    'a group of a GroupIndex',
    [],
    (items) => viewOf((source) => new GroupIndex(source, same).get(0), keyed(items)),
    { shownAs: 'Group' },
  ),
  subject('Query', [], (items) => viewOf(ordered, steadilyKeyed(items))),
  subject(
    'Query over a Query',
    [],
    (items) =>
      viewOf((source) => new Query(ordered(source), { where: () => true }), steadilyKeyed(items)),
    { shownAs: 'Query' },
  ),
  subject(
    'leftJoin',
    [],
    (items) =>
      viewOf(
        (source) =>
          leftJoin(
            ordered(source),
            source,
            () => null,
            (item) => item,
          ),
        steadilyKeyed(items),
      ),
    { shownAs: 'Query' },
  ),
  subject('Deque', DEQUE, (items) => wrapped(new Deque(), items)),
  subject(
    'Deque of many blocks',
    DEQUE,
    (items) => {
      const deque = new Deque(undefined, { capacity: 2000 });
      deque.unshift(0, 0);
      deque.pop();
      deque.pop();
      deque.pushAll(items);
      return deque;
    },
    { shownAs: 'Deque' },
  ),
  subject('BoundedQueue', ['index', 'set', 'append', 'front', 'drain', 'clone'], (items) =>
    wrapped(new BoundedQueue({ limit: 2 ** 26, capacity: 7 }), items),
  ),
  subject(
    'PriorityQueue',
    ['queue', 'drain', 'clone'],
    (items) => new PriorityQueue(items, { priority: same }),
    { isSequence: false },
  ),
];
