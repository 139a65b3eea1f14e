// A table of changing rows takes in a fresh snapshot.
import * as keyed from '@coll/keyed';
import { type Case, forEach } from '../case.js';
import { idOf, makeOrders, type Order } from './orders.js';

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

export const RECONCILE_CASES: Case[] = [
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
