import { MemoryCache } from '@coll/cache';
import * as keyed from '@coll/keyed';
import { ReadonlyGrid } from '@coll/list';
import * as pools from '@coll/pool';
import * as queues from '@coll/ring-queue';
import { INSPECT } from './members.js';

const source = (n) => new keyed.KeyedCollection((each) => each, [1, n]);
const entries = (n) => [1, n].map((each) => [each, each]);
const create = () => ({});
const FIELDS = { id: Uint8Array };

const ALWAYS = ['toJSON', 'toString', INSPECT, Symbol.iterator];
const MAP = 'get has keys values entries forEach';

function busy(value, work) {
  work(value);
  return value;
}

function ends(name, Ring, type) {
  const end = (role) => [
    (limit) => Ring[role](Ring.create(type, { limit }), type),
    'peek wait waitSync',
  ];
  return { [`${name} writer`]: end('writer'), [`${name} reader`]: end('reader') };
}

/**
 * An instance of each class that is no subject of the suite for sequences, made from a number from 2
 * up that tells two of them apart, and its methods that are no edits.
 */
export const OTHER_CLASSES = Object.entries({
  SortedMap: [
    (n) => new keyed.SortedMap(entries(n)),
    `${MAP} first last at floor ceiling lowerBound upperBound range clone`,
  ],
  PriorityMap: [(n) => new queues.PriorityMap(entries(n)), `${MAP} first firstPriority clone`],
  MemoryCache: [(n) => new MemoryCache({ limit: 9 }).set(1, 1).set(n, n), `${MAP} peek ttlOf dump`],
  UniqueIndex: [(n) => new keyed.UniqueIndex(source(n), (each) => each), `${MAP} keyOf`],
  GroupIndex: [(n) => new keyed.GroupIndex(source(n), () => 0), `${MAP} count`],
  Totals: [(n) => busy(new keyed.Totals(source(n), Number), (totals) => totals.get()), 'get keys'],
  ReadonlyGrid: [(n) => ReadonlyGrid.from([[1, n]]), '*'],
  Channel: [(n) => busy(new queues.Channel({ limit: n }), (channel) => channel.trySend(n)), ''],
  // Vue leaves these three unwrapped, so they have no edit to refuse.
  Broadcast: [(n) => busy(new queues.Broadcast({ limit: n }), (each) => each.publish(n)), '*'],
  Replica: [(n) => new keyed.Replica({ [n]: source(n) }), '*'],
  UndoStack: [(n) => new keyed.UndoStack(new keyed.Replica({ all: source(n) }), { limit: n }), '*'],
  ...ends('SharedRing', queues.SharedRing, Uint8Array),
  ObjectPool: [
    (n) => new pools.ObjectPool({ create, prefill: n }),
    'acquire tryAcquire release use lease',
  ],
  AsyncPool: [
    (n) => new pools.AsyncPool({ create, limit: n }),
    'acquire release discard use lease dispose',
  ],
  BufferPool: [
    (n) => busy(new pools.BufferPool(Uint8Array), (p) => p.release(p.acquire(99 * n))),
    'acquire release',
  ],
  RingPool: [(n) => new pools.RingPool({ create, limit: n }), 'peek'],
  ...ends('SharedRingPool', pools.SharedRingPool, FIELDS),
  SharedSlotPool: [
    (n) => pools.SharedSlotPool.attach(pools.SharedSlotPool.create(FIELDS, { limit: n }), FIELDS),
    'acquire release',
  ],
}).map(([name, [make, reads]]) => ({
  name,
  make,
  isRead(method) {
    const listed = method === Symbol.asyncDispose ? 'dispose' : method;
    return reads === '*' || [...ALWAYS, ...reads.split(' ')].includes(listed);
  },
}));
