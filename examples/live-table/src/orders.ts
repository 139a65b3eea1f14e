import { KeyedCollection } from '@coll/keyed';

export const STATUSES = ['open', 'packed', 'shipped', 'held'] as const;
export type Status = (typeof STATUSES)[number];

export interface Order {
  readonly id: number;
  readonly customer: string;
  readonly product: string;
  readonly status: Status;
  readonly quantity: number;
  readonly price: number;
  /** The last move of the price, as a fraction. */
  readonly change: number;
  /** The fields that never change, in small letters, so that a search need make no string. */
  readonly text: string;
}

export const valueOf = (order: Order): number => order.quantity * order.price;

/** The words of a search, less the labels that come along with text copied from the details. */
export const wordsOf = (search: string): string =>
  search
    .toLowerCase()
    .replace(/\b(order|customer|product|status)\b:?/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** A test for the orders that have every one of the words somewhere. */
export function matching(words: string): (order: Order) => boolean {
  // A whole number must end where it does in `text`, or #100031 would find #1000310 as well.
  const parts = words.split(' ').map((word) => (/^#\d{6}/.test(word) ? `${word} ` : word));
  return ({ text, status }) => parts.every((part) => text.includes(part) || status.includes(part));
}

const NAMES = ['Alder', 'Birch', 'Cedar', 'Hazel', 'Juniper', 'Larch', 'Maple', 'Rowan', 'Willow'];
const TRADES = ['Bakery', 'Foods', 'Grocers', 'Imports', 'Kitchens', 'Markets', 'Trading'];
const CUSTOMERS = NAMES.flatMap((name) => TRADES.map((trade) => `${name} ${trade}`));
const PRODUCTS = ['Almonds', 'Cocoa', 'Coffee', 'Honey', 'Olives', 'Pepper', 'Tea', 'Vanilla'];

const below = (limit: number): number => Math.floor(Math.random() * limit);
const oneOf = <T>(choices: readonly T[]): T => choices[below(choices.length)];
const someChange = (): number => (Math.random() - 0.5) / 25;

function makeOrder(id: number): Order {
  const customer = oneOf(CUSTOMERS);
  const product = oneOf(PRODUCTS);
  return {
    id,
    customer,
    product,
    status: oneOf(STATUSES),
    quantity: 1 + below(500),
    price: (500 + below(4500)) / 100,
    change: someChange(),
    text: `#${id} ${customer} ${product}`.toLowerCase(),
  };
}

export const SIZES = [100_000, 1_000_000];

export const orders = new KeyedCollection((order: Order) => order.id);
resizeOrders(SIZES[0]);

/** Adds orders or removes the newest. The queries and totals follow, as they do any other edit. */
export function resizeOrders(size: number): void {
  const { length } = orders;
  if (size < length) orders.removeRange(size, length - size);
  else
    orders.pushAll(
      Array.from({ length: size - length }, (_, i) => makeOrder(100_001 + length + i)),
    );
}

/** Stands for a message from a server. It replaces the order, so that React sees a new object. */
export function changeAnOrder(): void {
  const order = orders.at(below(orders.length)) as Order;
  const price = Math.round(order.price * (1 + someChange()) * 100) / 100;
  const status = below(5) === 0 ? oneOf(STATUSES) : order.status;
  orders.upsert({ ...order, status, price, change: price / order.price - 1 });
}
