// What else a table of changing rows must do: take a new filter, and a fresh snapshot.
import * as keyed from '@coll/keyed';
import { type Case, forEach } from '../case.js';
import { compareOrders, idOf, makeOrders, type Order, ORDER_BY } from './orders.js';

type Rows = { readonly length: number; slice(start: number, end: number): Order[] };

/** Each sorts the orders once, and makes a function that filters them. */
const FILTERS: Record<string, (all: Order[]) => (where: (order: Order) => boolean) => Rows> = {
  coll(all) {
    const sorted = new keyed.Query(new keyed.KeyedCollection(idOf, all), { orderBy: ORDER_BY });
    sorted.first();
    return (where) => new keyed.Query(sorted, { where });
  },
  Array(all) {
    const sorted = all.slice().sort(compareOrders);
    return (where) => sorted.filter(where);
  },
};

interface Mirror {
  reconcile(incoming: Order[]): void;
  get(id: string): Order | undefined;
}

/** What people write by hand. It knows the fields, keeps no order, and allows a repeated key. */
class MapMirror implements Mirror {
  private readonly orders: Map<string, Order>;

  constructor(all: Order[]) {
    this.orders = new Map(all.map((order) => [order.id, order]));
  }

  reconcile(incoming: Order[]): void {
    const { orders } = this;
    for (const order of incoming) {
      const stored = orders.get(order.id);
      const isSame =
        stored !== undefined &&
        stored.status === order.status &&
        stored.price === order.price &&
        stored.quantity === order.quantity;
      if (!isSame) orders.set(order.id, order);
    }
    if (orders.size === incoming.length) return;
    const staying = new Set(incoming.map(idOf));
    for (const id of orders.keys()) if (!staying.has(id)) orders.delete(id);
  }

  get(id: string): Order | undefined {
    return this.orders.get(id);
  }
}

const MIRRORS: Record<string, (all: Order[]) => Mirror> = {
  coll: (all) => new keyed.KeyedCollection(idOf, all),
  'Map + loop': (all) => new MapMirror(all),
};

/** One row in so many differs from one snapshot to the next. */
const STRIDE = 1000;

export const QUERY_CASES: Case[] = [
  {
    id: 'query-new-filter',
    title: 'Query: a new filter over 100k sorted rows, then its length and first page',
    size: 100_000,
    rows: [{ rivals: ['Array'], target: 0.25 }],
    contestants: forEach(FILTERS, (make) => (size) => {
      const filter = make(makeOrders(size));
      return () => {
        let shown = 0;
        for (let least = 1; least <= 4; least++) {
          const rows = filter((order) => order.quantity >= least);
          shown = rows
            .slice(0, 50)
            .reduce((sum, { price }) => (sum + price) | 0, shown + rows.length);
        }
        return shown;
      };
    }),
  },
  {
    id: 'keyed-reconcile',
    title: 'KeyedCollection: reconcile 100k rows of which 100 differ',
    size: 100_000,
    rows: [{ rivals: ['Map + loop'], target: 0.7 }],
    contestants: forEach(MIRRORS, (make) => (size) => {
      // As from a server: no object of a snapshot is one that the mirror started with.
      const snapshotWith = (extra: number): Order[] =>
        JSON.parse(
          JSON.stringify(
            makeOrders(size).map((order, n) =>
              n % STRIDE === 0 ? { ...order, quantity: order.quantity + extra } : order,
            ),
          ),
        );
      const [first, ...later] = [0, 1, 2].map(snapshotWith);
      const mirror = make(first);
      let runs = 0;
      return () => {
        mirror.reconcile(later[runs++ % later.length]);
        // Counts the changed quantities, and the unchanged rows that are still the same object.
        let found = 0;
        for (let n = 0; n + 1 < size; n += STRIDE) {
          found += (mirror.get(first[n].id) as Order).quantity;
          found += Number(mirror.get(first[n + 1].id) === first[n + 1]);
        }
        return found;
      };
    }),
  },
];
