// A table of changing rows: an upsert, and then all that the screen shows.
import * as keyed from '@coll/keyed';
import { type Case, type Contestant, forEach, random } from '../case.js';
import { BTree } from '../peers.js';
import {
  compareOrders,
  idOf,
  isOpen,
  makeOrders,
  type Order,
  ORDER_BY,
  orderAt,
} from './orders.js';

const PAGE = 50;

interface Table {
  upsert(order: Order): unknown;
  /** The first page of the open orders. sorted-btree could reach no other without a walk. */
  page(): readonly Order[];
  /** The sum of the prices of all the open orders. */
  total(): number;
  row(id: string): Order | undefined;
}

function withQueries(all: Order[]): Table {
  const orders = new keyed.KeyedCollection(idOf, all);
  const open = new keyed.Query(orders, { where: isOpen, orderBy: ORDER_BY });
  const totals = new keyed.Totals(open, (order) => order.price);
  return {
    upsert: (order) => orders.upsert(order),
    page: () => open.slice(0, PAGE),
    total: () => totals.get().sum,
    row: (id) => orders.get(id),
  };
}

function byHand(all: Order[]): Table {
  const orders = new Map<string, Order>();
  const open = new BTree<Order, undefined>(undefined, compareOrders);
  let total = 0;
  const upsert = (order: Order): void => {
    const previous = orders.get(order.id);
    if (previous && isOpen(previous)) {
      open.delete(previous);
      total -= previous.price;
    }
    orders.set(order.id, order);
    if (isOpen(order)) {
      open.set(order, undefined);
      total += order.price;
    }
  };
  all.forEach(upsert);
  const page = (): Order[] => {
    const rows: Order[] = [];
    open.forEachPair((order) => (rows.push(order) === PAGE ? { break: true } : undefined));
    return rows;
  };
  return { upsert, page, total: () => total, row: (id) => orders.get(id) };
}

/**
 * Fed as by a server, which is its shortest way in, and with an index of its own making. Its `sum`
 * reads the whole group at each change, so it also runs with a running total by hand.
 */
async function withTanStack(all: Order[], sumsByQuery: boolean): Promise<Table> {
  const db = await import('@tanstack/db');
  let update: (order: Order) => void;
  const orders = db.createCollection<Order, string>({
    getKey: idOf,
    autoIndex: 'eager',
    defaultIndexType: db.BTreeIndex,
    defaultStringCollation: { stringSort: 'lexical' },
    sync: {
      rowUpdateMode: 'full',
      sync({ begin, write, commit, markReady }) {
        begin();
        for (const value of all) write({ type: 'insert', value });
        commit();
        markReady();
        update = (value) => {
          begin();
          write({ type: 'update', value });
          commit();
        };
      },
    },
  });
  const open = new db.Query()
    .from({ order: orders })
    .where(({ order }) => db.gt(order.quantity, 0));
  const page = db.createLiveQueryCollection({
    query: open
      .orderBy(({ order }) => order.status)
      .orderBy(({ order }) => order.price, 'desc')
      .limit(PAGE),
  });
  // With no subscriber, a live query is cleaned up after some seconds.
  page.subscribeChanges(() => {});
  await page.preload();
  const reads = { page: () => page.toArray, row: (id: string) => orders.get(id) };
  if (sumsByQuery) {
    const totals = db.createLiveQueryCollection({
      query: open.select(({ order }) => ({ sum: db.sum(order.price) })),
    });
    totals.subscribeChanges(() => {});
    await totals.preload();
    return { ...reads, upsert: (order) => update(order), total: () => totals.toArray[0].sum };
  }
  const worth = (order: Order): number => (isOpen(order) ? order.price : 0);
  let total = all.reduce((sum, order) => sum + worth(order), 0);
  const upsert = (order: Order): void => {
    total += worth(order) - worth(orders.get(order.id) as Order);
    update(order);
  };
  return { ...reads, upsert, total: () => total };
}

const TABLES: Record<string, (all: Order[]) => Table | Promise<Table>> = {
  coll: withQueries,
  'Map + sorted-btree': byHand,
  'TanStack DB': (all) => withTanStack(all, true),
  'TanStack DB, sum by hand': (all) => withTanStack(all, false),
};

const updating = (updates: number): Record<string, Contestant> =>
  forEach(TABLES, (make) => async (size) => {
    const all = makeOrders(size);
    const table = await make(all);
    const chosen = all[size >> 1].id;
    const roll = random();
    let turn = size;
    return () => {
      let shown = 0;
      for (let i = 0; i < updates; i++) {
        table.upsert(orderAt(all[roll() % size].id, turn++));
        const page = table.page();
        const sample = page[i % page.length].price + (table.row(chosen) as Order).price;
        shown = (Math.imul(shown, 31) + page.length + sample + table.total()) | 0;
      }
      return shown;
    };
  });

const BY_HAND = 'Map + sorted-btree';
const titled = (rows: string): string =>
  `Query: a live table of ${rows}: an upsert, then a page of 50, a sum and one row`;

export const LIVE_TABLE_CASES: Case[] = [
  {
    id: 'live-table-100k',
    title: titled('100k'),
    size: 100_000,
    rows: [{ rivals: [BY_HAND], target: 0.7 }],
    contestants: updating(5000),
  },
  {
    id: 'live-table-10k',
    title: titled('10k'),
    size: 10_000,
    rows: [{ rivals: [BY_HAND] }],
    scalesBeside: BY_HAND,
    growsAtMost: 3,
    contestants: updating(5000),
  },
  {
    id: 'live-table-1k',
    title: titled('1k'),
    size: 1000,
    rows: [{ rivals: [BY_HAND], target: 0.6 }],
    contestants: updating(5000),
  },
  {
    id: 'live-table-tanstack',
    title: titled('10k'),
    size: 10_000,
    rows: [
      { rivals: ['TanStack DB'], target: 10 },
      { rivals: ['TanStack DB, sum by hand'], target: 10 },
    ],
    env: { NODE_ENV: 'production' },
    contestants: updating(100),
  },
];
