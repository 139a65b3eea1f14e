import { deepStrictEqual } from 'node:assert';
import { viaPostMessage, viaRingPool, viaSharedRingPool } from './feeds.js';
import { findLeaders, type Turnover } from './leaders.js';
import { WINDOW } from './market.js';

const COUNT = 1_000_000;
const OPENING = 50_000;
const SEED = 1;

const whole = (value: number): string => Math.round(value).toLocaleString('en-US');

/** Prints rows under a heading, with the first column to the left and the others to the right. */
function printTable(rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  for (const [name, ...values] of rows) {
    const cells = values.map((value, column) => value.padStart(widths[column + 1]));
    console.log([name.padEnd(widths[0]), ...cells].join('   '));
  }
  console.log();
}

console.log(`A simulated market feed of ${whole(COUNT)} quotes\n`);

const local = await viaRingPool(COUNT, SEED);
printTable([
  ['Symbol', 'Quotes', 'Volume', 'Last', `Mean of last ${WINDOW}`, 'Median'],
  ...local.summaries.map(({ symbol, quotes, volume, last, recent, median }) => [
    symbol,
    ...[quotes, volume].map(whole),
    ...[last, recent, median].map((price) => price.toFixed(2)),
  ]),
]);

console.log(`The leaders of the first ${whole(OPENING)} quotes\n`);
const { symbols, trades } = findLeaders(OPENING, SEED, 3);
const toRow = ({ symbol, value }: Turnover): string[] => [symbol, whole(value)];
printTable([['By a SortedIndex', 'Money traded'], ...symbols.map(toRow)]);
printTable([['By a PriorityQueue', 'Largest trades'], ...trades.map(toRow)]);

const runs = Object.entries({
  'RingPool, one thread': local,
  'SharedRingPool, from a worker': await viaSharedRingPool(COUNT, SEED),
  'postMessage, from a worker': await viaPostMessage(COUNT, SEED),
});
for (const [, run] of runs) deepStrictEqual(run.summaries, local.summaries);
printTable([
  ['The same quotes by', 'Records a second', 'Garbage collections (reader)'],
  ...runs.map(([name, run]) => [name, whole(COUNT / run.seconds), whole(run.collections)]),
]);
