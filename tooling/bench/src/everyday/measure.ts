import { startChild } from '../children.js';
import { median, pairedRatio, type Spread } from '../statistics.js';
import type { EverydayJob, Turns } from './child.js';
import { ENGINE_FLAGS } from './engine.js';
import { type Choice, chooseRows } from './rows.js';

/** The target of a row that has none of its own. */
export const FLOOR = 0.25;

export interface EverydayRow extends Spread {
  subject: string;
  operation: string;
  rival: string;
  target: number;
  /** Our time for one call of the row's caller. */
  microseconds: number;
}

export async function measureEveryday(
  choice: Choice,
  milliseconds: number,
): Promise<EverydayRow[]> {
  const rows = chooseRows(choice);
  const job: EverydayJob = { id: 'everyday', ...choice, milliseconds };
  const child = startChild<number, Turns>('everyday/child.js', job, ENGINE_FLAGS);
  try {
    const results = [];
    for (const [index, { subject, operation }] of rows.entries()) {
      if (subject !== rows[index - 1]?.subject) console.error(`  ${subject.name}`);
      const { ours, theirs } = await child.ask(index);
      const { name, rival, targets } = operation;
      results.push({
        subject: subject.name,
        operation: name,
        rival,
        target: targets?.[subject.family] ?? targets?.all ?? FLOOR,
        microseconds: median(ours) * 1000,
        ...pairedRatio(ours, theirs),
      });
    }
    return results;
  } finally {
    await child.stop();
  }
}
