import { SortedMap } from '@coll/keyed';
import { type Case, forEach, random } from '../case.js';
import { BTree, SdslOrderedMap } from '../peers.js';
import { scoreOf } from './players.js';

/** The part of a Map that the jobs use. */
interface ByNumber<V> {
  get(key: number): V | undefined;
  set(key: number, value: V): unknown;
  delete(key: number): boolean;
}

const ascending = (a: number, b: number): number => a - b;
const descending = (a: number, b: number): number => b - a;

const MAPS: Record<string, () => ByNumber<number>> = {
  coll: () => new SortedMap(),
  'sorted-btree': () => new BTree<number, number>(undefined, ascending),
  'js-sdsl'() {
    const map = new SdslOrderedMap<number, number>();
    return {
      get: (key) => map.getElementByKey(key),
      set: (key, value) => map.setElement(key, value),
      delete: (key) => map.eraseElementByKey(key),
    };
  },
};

interface Order {
  id: number;
  side: Side;
  price: number;
  quantity: number;
}

/** The orders at one price, in the order in which they came. */
interface Level {
  quantity: number;
  orders: Map<number, Order>;
}

/** Bids or asks, with the best price first. */
interface Side {
  levels: ByNumber<Level>;
  /** A digest of the prices and quantities of the best levels. */
  top(): number;
}

const DEPTH = 10;
/** How many prices each side spans. Over a quarter are empty, so levels come and go. */
const PRICES = 2000;

const digest = (sum: number, price: number, level: Level): number =>
  (Math.imul(sum, 31) + price + level.quantity) | 0;

const SIDES: Record<string, (isBids: boolean) => Side> = {
  coll(isBids) {
    const levels = new SortedMap<number, Level>([], isBids ? { compare: descending } : {});
    const top = (): number => {
      let [sum, left] = [0, DEPTH];
      for (const [price, level] of levels) {
        sum = digest(sum, price, level);
        if (--left === 0) break;
      }
      return sum;
    };
    return { levels, top };
  },
  'sorted-btree + Map'(isBids) {
    const levels = new BTree<number, Level>(undefined, isBids ? descending : ascending);
    const top = (): number => {
      let [sum, left] = [0, DEPTH];
      levels.forEachPair((price, level) => {
        sum = digest(sum, price, level);
        return --left === 0 ? { break: true } : undefined;
      });
      return sum;
    };
    return { levels, top };
  },
};

class OrderBook {
  private readonly orders = new Map<number, Order>();

  add(order: Order): void {
    const { levels } = order.side;
    let level = levels.get(order.price);
    if (!level) levels.set(order.price, (level = { quantity: 0, orders: new Map() }));
    level.orders.set(order.id, order);
    level.quantity += order.quantity;
    this.orders.set(order.id, order);
  }

  cancel(id: number): void {
    const { side, price, quantity } = this.orders.get(id) as Order;
    const level = side.levels.get(price) as Level;
    this.orders.delete(id);
    level.orders.delete(id);
    level.quantity -= quantity;
    if (level.orders.size === 0) side.levels.delete(price);
  }
}

export const SORTED_MAP_CASES: Case[] = [
  {
    id: 'sorted-map',
    title: 'SortedMap: set, get and delete 100k',
    size: 100_000,
    rows: [{ rivals: ['sorted-btree', 'js-sdsl'], target: 1.2 }],
    contestants: forEach(MAPS, (make) => (size) => {
      const keys = Array.from({ length: size }, (_, n) => scoreOf(n));
      return () => {
        const map = make();
        for (let i = 0; i < size; i++) map.set(keys[i], i);
        let total = 0;
        for (let i = 0; i < size; i++) total = (total + (map.get(keys[i]) as number)) | 0;
        for (let i = 0; i < size; i++) total += Number(map.delete(keys[i]));
        return total;
      };
    }),
  },
  {
    id: 'order-book',
    title: 'SortedMap: an order book of 5k orders: add, cancel by id, and the top ten levels',
    size: 5000,
    rows: [{ rivals: ['sorted-btree + Map'], target: 1.1 }],
    contestants: forEach(SIDES, (makeSide) => (size) => {
      const [book, sides, roll] = [new OrderBook(), [makeSide(true), makeSide(false)], random()];
      let nextId = 0;
      const place = (): Order => {
        const isBid = roll() % 2 === 0;
        const price = 10_000 + (isBid ? -1 : 1) * (1 + (roll() % PRICES));
        const order = {
          id: nextId++,
          side: sides[isBid ? 0 : 1],
          price,
          quantity: 1 + (roll() % 99),
        };
        book.add(order);
        return order;
      };
      const resting = Array.from({ length: size }, () => place().id);
      return () => {
        let shown = 0;
        for (let i = 0; i < 20_000; i++) {
          const [order, index] = [place(), roll() % size];
          book.cancel(resting[index]);
          resting[index] = order.id;
          shown = (shown + order.side.top()) | 0;
        }
        return shown;
      };
    }),
  },
];
