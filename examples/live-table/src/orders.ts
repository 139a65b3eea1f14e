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

/** A test for the orders that have every word of `search` somewhere. */
export function matching(search: string): (order: Order) => boolean {
  const words = search.toLowerCase().match(/\S+/g) ?? [];
  return ({ text, status }) => words.every((word) => text.includes(word) || status.includes(word));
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

export const orders = new KeyedCollection(
  (order: Order) => order.id,
  Array.from({ length: 100_000 }, (_, index) => makeOrder(100_001 + index)),
);

/** Stands for a message from a server. It replaces the order, so that React sees a new object. */
export function changeAnOrder(): void {
  const order = orders.at(below(orders.length)) as Order;
  const price = Math.round(order.price * (1 + someChange()) * 100) / 100;
  const status = below(5) === 0 ? oneOf(STATUSES) : order.status;
  orders.upsert({ ...order, status, price, change: price / order.price - 1 });
}
