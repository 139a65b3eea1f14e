// What the person at a large table waits for: a click on a header, a keystroke, a tick of the feed.
import * as keyed from '@coll/keyed';
import type { ViewConfigUpdate } from '@perspective-dev/client';
import { type Case, forEach, random, type Run } from '../case.js';
import { weigh } from '../heap.js';
import type { Probe } from '../probes.js';
import * as sales from './sales.js';
import { BY_STATUS, pageOf, priceOf, readOnce, type Sale, sumsOf, totalsOf } from './sales.js';

const SIZES = { '100k': 100_000, '1M': 1_000_000 };

type Prepare = (all: Sale[]) => Run | Promise<Run>;

/** A case at each size. `targets` names the rivals. */
function atBothSizes(
  id: string,
  title: string,
  targets: Record<string, number | undefined>,
  contestants: Record<string, Prepare>,
): Case[] {
  return Object.entries(SIZES).map(([label, size]) => ({
    id: `table-${label}-${id}`,
    title: `${title}, ${label} rows`,
    size,
    isCleanOnly: label === '1M',
    rows: Object.entries(targets).map(([rival, target]) => ({ rivals: [rival], target })),
    contestants: forEach(contestants, (prepare) => (count) => prepare(sales.makeSales(count))),
  }));
}

function sorting(
  orderBy: keyed.Order<Sale> | keyed.Order<Sale>[],
  compare: (a: Sale, b: Sale) => number,
  sort?: ViewConfigUpdate['sort'],
): Record<string, Prepare> {
  return {
    coll(all) {
      const source = sales.toKeyed(all);
      return () => pageOf(new keyed.Query(source, { orderBy }));
    },
    Array: (all) => () => pageOf(all.toSorted(compare)),
    async Perspective(all) {
      const table = await sales.toPerspective(all);
      return () => readOnce(table, { sort }, sales.pageOfView);
    },
  };
}

const byPrice = (a: Sale, b: Sale): number => a.price - b.price;
const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const { compare: collate } = new Intl.Collator('en');
const BY_PRICE: ViewConfigUpdate = { sort: [['price', 'asc']] };

/** Typed one after another. They find about a half, a fifth and a hundredth of the rows. */
const SEARCHES = ['a', 'an', 'anb'];

const typing =
  (show: (text: string) => number | Promise<number>): Run =>
  async () => {
    let shown = 0;
    for (const text of SEARCHES) shown += await show(text);
    return shown;
  };

const SEARCHING: Record<string, Prepare> = {
  coll(all) {
    const sorted = new keyed.Query(sales.toKeyed(all), { orderBy: priceOf });
    sorted.first();
    return typing((text) => {
      const found = new keyed.Query(sorted, { where: (sale) => sale.customer.includes(text) });
      return pageOf(found) + sumsOf(totalsOf(found));
    });
  },
  Array(all) {
    const sorted = all.toSorted(byPrice);
    return typing((text) => {
      const found = sorted.filter((sale) => sale.customer.includes(text));
      return pageOf(found) + sales.sumsByLoop(found);
    });
  },
  async Perspective(all) {
    const table = await sales.toPerspective(all);
    return typing(async (text) => {
      const filter: ViewConfigUpdate['filter'] = [['customer', 'contains', text]];
      const page = await readOnce(table, { ...BY_PRICE, filter }, sales.pageOfView);
      return page + (await readOnce(table, { ...BY_STATUS, filter }, sales.sumsOfView));
    });
  },
};

const GROUPING: Record<string, Prepare> = {
  coll(all) {
    const source = sales.toKeyed(all);
    return () => sumsOf(totalsOf(source));
  },
  Array: (all) => () => sales.sumsByLoop(all),
  async Perspective(all) {
    const table = await sales.toPerspective(all);
    return () => readOnce(table, BY_STATUS, sales.sumsOfView);
  },
};

/** Gives 200 changed rows at each call. */
function feedOf({ length }: Sale[]): () => Sale[] {
  const roll = random();
  let turn = length;
  return () => Array.from({ length: 200 }, () => sales.saleAt(roll() % length, turn++));
}

const TICKING: Record<string, Prepare> = {
  coll(all) {
    const [source, feed] = [sales.toKeyed(all), feedOf(all)];
    const [sorted, totals] = [new keyed.Query(source, { orderBy: priceOf }), totalsOf(source)];
    const show = (): number => pageOf(sorted) + sumsOf(totals);
    show();
    return () => (feed().forEach((sale) => source.upsert(sale)), show());
  },
  async Perspective(all) {
    const [table, feed] = [await sales.toPerspective(all), feedOf(all)];
    const [sorted, totals] = [await table.view(BY_PRICE), await table.view(BY_STATUS)];
    return async () => {
      await table.update(sales.columnsOf(feed()) as never);
      return (await sales.pageOfView(sorted)) + (await sales.sumsOfView(totals));
    };
  },
};

const NEW_ORDER = 'Query: a new order and its first page, by';

export const FIRST_READ_CASES: Case[] = [
  atBothSizes(
    'sort-number',
    `${NEW_ORDER} a number`,
    { Array: 3, Perspective: 4 },
    sorting(priceOf, byPrice, BY_PRICE.sort),
  ),
  atBothSizes(
    'sort-date',
    `${NEW_ORDER} a date`,
    { Array: 3 },
    sorting(
      (sale) => sale.placed,
      (a, b) => a.placed.getTime() - b.placed.getTime(),
    ),
  ),
  atBothSizes(
    'sort-two',
    `${NEW_ORDER} a status and a number`,
    { Array: 1.8 },
    sorting([sales.statusOf, priceOf], (a, b) => byText(a.status, b.status) || byPrice(a, b)),
  ),
  atBothSizes(
    'sort-names',
    `${NEW_ORDER} 2,000 names with a collator`,
    { Array: 5 },
    sorting({ by: (sale) => sale.customer, compare: collate }, (a, b) =>
      collate(a.customer, b.customer),
    ),
  ),
  atBothSizes(
    'sort-text',
    `${NEW_ORDER} text that is all different`,
    { Array: 0.8 },
    sorting(
      (sale) => sale.reference,
      (a, b) => byText(a.reference, b.reference),
    ),
  )[0],
  atBothSizes(
    'search',
    'Query: three keystrokes, each with a page of sorted rows and totals by status',
    { Array: 1.5, Perspective: 4 },
    SEARCHING,
  ),
  atBothSizes('totals', 'Totals: new, in four groups', { Array: 0.35, Perspective: 4 }, GROUPING),
  atBothSizes(
    'tick',
    'Query: 200 updates, then a sorted page and totals',
    { Perspective: undefined },
    TICKING,
  )[1],
].flat();

/** The bytes that it takes to show the sales with an id under `count`, sorted and with their totals. */
const WEIGHERS: Record<string, (all: Sale[], count: number) => number | Promise<number>> = {
  Query(all, count) {
    const source = sales.toKeyed(all);
    const show = (): unknown => {
      const query = new keyed.Query(source, { where: ({ id }) => id < count, orderBy: priceOf });
      const totals = totalsOf(query);
      return [query, totals, pageOf(query) + sumsOf(totals)];
    };
    // Several of a small one, so that the heap's own small changes do not show.
    const length = count < all.length ? 10 : 1;
    return weigh(() => Array.from({ length }, show)) / length;
  },
  Array: (all) => weigh(() => all.toSorted(byPrice)),
  async Perspective(all, count) {
    const [client, table] = [await sales.perspective(), await sales.toPerspective(all)];
    const used = async (): Promise<number> => Number((await client.system_info()).used_size);
    const filter: ViewConfigUpdate['filter'] = [['id', '<', count]];
    await readOnce(table, { filter }, sales.pageOfView);
    const before = await used();
    await sales.pageOfView(await table.view({ ...BY_PRICE, filter }));
    await sales.sumsOfView(await table.view({ ...BY_STATUS, filter }));
    return (await used()) - before;
  },
};

export const QUERY_PROBES = Object.entries(SIZES).flatMap(([label, size]) => {
  const probe = (name: string, count: number, atMost?: number): Probe => ({
    id: `memory-table-${label}-${count < size ? 'few' : 'all'}-${name}`,
    title: `${name}: ${count < size ? count : 'all'} of ${label} rows, sorted and with totals`,
    unit: 'kB',
    atMost,
    isCleanOnly: true,
    measure: async (scale) => (await WEIGHERS[name](sales.makeSales(size * scale), count)) / 1000,
  });
  return [
    probe('Query', 10, 20),
    probe('Perspective', 10),
    // What a row took in release 1.2.0.
    probe('Query', size, (size * 156) / 1000),
    probe('Array', size),
    probe('Perspective', size),
  ];
});
