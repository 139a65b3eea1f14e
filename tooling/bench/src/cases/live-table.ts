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
import { synced } from './tanstack.js';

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

/** Its `sum` reads the whole group at each change, so it gets a running total by hand. */
async function withTanStack(all: Order[]): Promise<Table> {
  const db = await import('@tanstack/db');
  const [orders, update] = await synced(all);
  const page = db.createLiveQueryCollection({
    query: new db.Query()
      .from({ order: orders })
      .where(({ order }) => db.gt(order.quantity, 0))
      .orderBy(({ order }) => order.status)
      .orderBy(({ order }) => order.price, 'desc')
      .limit(PAGE),
  });
  // With no subscriber, a live query is cleaned up after some seconds.
  page.subscribeChanges(() => {});
  await page.preload();
  const worth = (order: Order): number => (isOpen(order) ? order.price : 0);
  let total = all.reduce((sum, order) => sum + worth(order), 0);
  const upsert = (order: Order): void => {
    total += worth(order) - worth(orders.get(order.id) as Order);
    update(order);
  };
  return { upsert, page: () => page.toArray, total: () => total, row: (id) => orders.get(id) };
}

const TABLES: Record<string, (all: Order[]) => Table | Promise<Table>> = {
  coll: withQueries,
  'Map + sorted-btree': byHand,
  'TanStack DB': withTanStack,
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
    rows: [{ rivals: [BY_HAND] }, { rivals: ['TanStack DB'], target: 10 }],
    scalesBeside: BY_HAND,
    growsAtMost: 3,
    contestants: updating(200),
  },
];
