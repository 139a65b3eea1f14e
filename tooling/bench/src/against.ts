// Today's build beside another: the same code of ours on each, in paired turns.
import { type Case, modesOf } from './case.js';
import type { Row } from './everyday/rows.js';
import { withChildren } from './harness/children.js';
import { median, pairedRatio, type Spread } from './harness/statistics.js';
import { type Settings, timeCase, timeRow } from './harness/timing.js';
import { figure, ratioCell, table } from './report.js';

/** A ratio under this is timed again in new processes, and is marked if it is under it there too. */
const NOISE = 0.9;

export interface Comparison {
  id: string;
  /** A mode, or `everyday`. */
  kind: string;
  /** The other build's time over today's, and again if that looked like a loss. */
  ratios: Spread[];
  /** Why there is no ratio, which is mostly that the other build lacks a class or a method. */
  failure?: string;
}

/** How a case or a row fails where a class or a method is undefined. */
const LACK = /is not a (constructor|function)|a build that has/;

/** Any other failure is a fault, such as two builds that give different results. */
export const isFault = ({ failure }: Comparison): boolean => !!failure && !LACK.test(failure);

type Time = () => Promise<number[][]>;

const looksSlower = ({ ratios }: Comparison): boolean =>
  ratios.length > 0 && ratios.every(({ ratio }) => ratio < NOISE);

async function add(comparison: Comparison, time: Time): Promise<void> {
  try {
    const [today, other] = await time();
    comparison.ratios.push(pairedRatio(today, other));
  } catch (error) {
    comparison.failure = (error as Error).message;
  }
}

/** @param dist the copy of the benchmark that runs on the other build */
export async function compareCase(
  item: Case,
  dist: string,
  settings: Settings,
): Promise<Comparison[]> {
  const entrants = [{ contestant: 'coll' }, { contestant: 'coll', dist }];
  const comparisons = [];
  for (const mode of modesOf(item, settings.modes)) {
    const comparison: Comparison = { id: item.id, kind: mode, ratios: [] };
    const look = (rounds: number): Promise<void> =>
      add(
        comparison,
        async () => (await timeCase(item, entrants, mode, { ...settings, rounds })).times,
      );
    await look(1);
    if (looksSlower(comparison) && !settings.isQuick) await look(settings.rounds);
    comparisons.push(comparison);
    if (comparison.failure) break;
  }
  return comparisons;
}

export async function compareRows(
  rows: Row[],
  dist: string,
  settings: Settings,
): Promise<Comparison[]> {
  const pass = (comparisons: Comparison[]): Promise<void> =>
    withChildren([{ everyday: true }, { everyday: true, dist }], async (children) => {
      const halves = children.map((child) => [child, 'ours'] as const);
      for (const each of comparisons) await add(each, () => timeRow(each.id, halves, settings));
    });
  const comparisons = rows.map(({ id }): Comparison => ({ id, kind: 'everyday', ratios: [] }));
  await pass(comparisons);
  if (comparisons.some(looksSlower) && !settings.isQuick)
    await pass(comparisons.filter(looksSlower));
  return comparisons;
}

/** Every ratio, then what could not be compared, and then what is slower. */
export function comparisonTables(comparisons: Comparison[]): string[] {
  const timed = comparisons.filter(({ failure }) => !failure);
  const failed = comparisons.filter(({ failure }) => failure);
  const slower = timed.filter(looksSlower);
  const ratioTable = (heading: string, rows: Comparison[]): string =>
    table(
      [heading, 'Process', 'Ratio', 'Timed again'],
      rows.map(({ id, kind, ratios }) => [id, kind, ratioCell(ratios[0]), ratioCell(ratios[1])]),
    );
  const middle = timed.length > 0 ? figure(median(timed.map(({ ratios }) => ratios[0].ratio))) : '';
  return [
    ratioTable('Compared', timed),
    table(
      ['Not compared', 'Why'],
      failed.map(({ id, failure }) => [id, String(failure).split('\n')[0]]),
    ),
    ratioTable('Slower', slower),
    `Compared: ${timed.length}${middle && `, with a median of ${middle}`}. ` +
      `Not compared: ${failed.length}, of which faults: ${failed.filter(isFault).length}. ` +
      `Under ${NOISE} each time: ${slower.length}.`,
  ];
}
