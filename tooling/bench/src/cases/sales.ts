// The rows of a large table, and what each library does to show them.
import * as keyed from '@coll/keyed';
import type { Client, Table, View, ViewConfigUpdate } from '@perspective-dev/client';
import { scoreOf } from './players.js';

export interface Sale {
  id: number;
  status: string;
  price: number;
  placed: Date;
  customer: string;
  reference: string;
}

export const STATUSES = ['held', 'new', 'partial', 'sent'];
const SYLLABLES = ['an', 'be', 'ca', 'do', 'el', 'fi', 'go', 'hu', 'is', 'jo', 'ka', 'lu', 'mo'];
const CUSTOMERS = Array.from({ length: 2000 }, (_, n) =>
  [1, 13, 169].map((place) => SYLLABLES[Math.floor(n / place) % 13]).join(''),
);

/** A sale as it is at some turn. No two turns give one price or one reference. */
export function saleAt(id: number, turn: number): Sale {
  const score = scoreOf(turn);
  return {
    id,
    status: STATUSES[(score >> 7) % STATUSES.length],
    price: score / 100,
    placed: new Date(Date.UTC(2020, 0) + scoreOf(score) * 97),
    customer: CUSTOMERS[score % CUSTOMERS.length],
    reference: score.toString(36),
  };
}

export const makeSales = (count: number): Sale[] =>
  Array.from({ length: count }, (_, id) => saleAt(id, id));

export const priceOf = (sale: Sale): number => sale.price;
export const statusOf = (sale: Sale): string => sale.status;

export const toKeyed = (sales: Sale[]): keyed.KeyedCollection<number, Sale> =>
  new keyed.KeyedCollection((sale: Sale) => sale.id, sales);

const PAGE = 50;

const digest = (numbers: number[]): number =>
  numbers.reduce((sum, each) => (Math.imul(sum, 31) + each) | 0, 0);

/** Coarse, since a plain sum drifts. */
const digestSums = (sums: number[]): number => digest(sums.map((sum) => Math.round(sum / 1e4)));

export const pageOf = (rows: { slice(start: number, end: number): Sale[] }): number =>
  digest(rows.slice(0, PAGE).map(({ id }) => id));

export const totalsOf = (source: keyed.QuerySource<number, Sale>): keyed.Totals<Sale, string> =>
  new keyed.Totals(source, priceOf, { groupBy: statusOf });

export const sumsOf = (totals: keyed.Totals<Sale, string>): number =>
  digestSums(STATUSES.map((status) => totals.get(status).sum));

export function sumsByLoop(sales: Sale[]): number {
  const groups = new Map(STATUSES.map((status) => [status, { sum: 0 }]));
  for (const { status, price } of sales) (groups.get(status) as { sum: number }).sum += price;
  return digestSums(Array.from(groups.values(), ({ sum }) => sum));
}

export const perspective = async (): Promise<Client> =>
  (await import('@perspective-dev/client')).default as unknown as Client;

/** Perspective takes columns fastest, and gets only those that its jobs read. */
export const columnsOf = (sales: Sale[]): Record<string, unknown[]> =>
  Object.fromEntries(
    (['id', 'status', 'price', 'customer'] as const).map((name) => [
      name,
      sales.map((sale) => sale[name]),
    ]),
  );

export async function toPerspective(sales: Sale[]): Promise<Table> {
  const schema = { id: 'integer', status: 'string', price: 'float', customer: 'string' } as const;
  const table = await (await perspective()).table(schema, { index: 'id' });
  await table.update(columnsOf(sales) as never);
  return table;
}

export const BY_STATUS: ViewConfigUpdate = { group_by: ['status'], columns: ['price'] };

export async function pageOfView(view: View): Promise<number> {
  return digest(((await view.to_columns({ end_row: PAGE })) as { id: number[] }).id);
}

type Grouped = { __ROW_PATH__: string[][]; price: number[] };

export async function sumsOfView(view: View): Promise<number> {
  const { __ROW_PATH__: paths, price } = (await view.to_columns()) as Grouped;
  return digestSums(STATUSES.map((name) => price[paths.findIndex(([at]) => at === name)] ?? 0));
}

/** Reads a new view of Perspective's, and frees it. */
export async function readOnce(
  table: Table,
  config: ViewConfigUpdate,
  read: (view: View) => Promise<number>,
): Promise<number> {
  const view = await table.view(config);
  return read(view).finally(() => view.delete());
}
