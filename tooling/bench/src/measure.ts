// Ours beside its rivals.
import { type Case, type Mode, modesOf } from './case.js';
import { FLOOR, type Row } from './everyday/rows.js';
import { withChildren } from './harness/children.js';
import { median, pairedRatio, type Spread } from './harness/statistics.js';
import { type Settings, timeCase, timeRow } from './harness/timing.js';
import type { Probe } from './probes.js';

export interface Ratio extends Spread {
  /** The fastest of the row's rivals. */
  rival: string;
  milliseconds: number;
}

export interface SpeedRow {
  id: string;
  title: string;
  rivals: string[];
  target?: number;
  ratios: Partial<Record<Mode, Ratio>>;
}

export interface MemoryRow extends Omit<Probe, 'measure'> {
  values: Partial<Record<Mode, number>>;
}

/** By what factor time and memory grew, for ours and then for the rival. */
export interface GrowthRow {
  id: string;
  title: string;
  rival: string;
  time: number[];
  memory?: number[];
  growsAtMost?: number;
}

export interface EverydayRow extends Spread {
  subject: string;
  operation: string;
  rival: string;
  target: number;
  /** Our time for one call of the row's caller. */
  microseconds: number;
}

export async function measureSpeed(item: Case, settings: Settings): Promise<SpeedRow[]> {
  const { id, title, rows } = item;
  const names = ['coll', ...new Set(rows.flatMap(({ rivals }) => rivals))];
  const entrants = names.map((contestant) => ({ contestant }));
  const results: SpeedRow[] = rows.map((row) => ({ id, title, ...row, ratios: {} }));
  for (const mode of modesOf(item, settings.modes)) {
    const { times } = await timeCase(item, entrants, mode, settings);
    const [ours] = times;
    for (const { rivals, ratios } of results) {
      const [closest] = rivals
        .map((rival) => ({ rival, ...pairedRatio(ours, times[names.indexOf(rival)]) }))
        .sort((a, b) => a.ratio - b.ratio);
      ratios[mode] = { ...closest, milliseconds: median(ours) };
    }
  }
  return results;
}

export async function measureGrowth(item: Case, settings: Settings): Promise<GrowthRow[]> {
  const { id, title, scalesBeside: rival, growsAtMost } = item;
  if (!rival) return [];
  const entrants = [1, 10].flatMap((factor) =>
    ['coll', rival].map((contestant) => ({ contestant, factor })),
  );
  const growth = ([ours, theirs, oursTenfold, theirsTenfold]: number[]): number[] => [
    oursTenfold / ours,
    theirsTenfold / theirs,
  ];
  const { times, bytes } = await timeCase(
    item,
    entrants,
    'clean',
    { ...settings, rounds: 1 },
    true,
  );
  // A case that keeps nothing, or whose run still holds it, has no weight.
  const memory = bytes.every((each) => each > 0) ? growth(bytes) : undefined;
  return [{ id, title, rival, time: growth(times.map(median)), memory, growsAtMost }];
}

export function measureEveryday(rows: Row[], settings: Settings): Promise<EverydayRow[]> {
  return withChildren([{ everyday: true }], async ([child]) => {
    const halves = (['ours', 'theirs'] as const).map((whose) => [child, whose] as const);
    const results: EverydayRow[] = [];
    for (const { id, subject, operation } of rows) {
      if (subject.name !== results.at(-1)?.subject) console.error(`  ${subject.name}`);
      const [ours, theirs] = await timeRow(id, halves, settings);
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
  });
}

export async function measureMemory(probe: Probe, settings: Settings): Promise<MemoryRow> {
  const { id, title, unit, atMost } = probe;
  const modes = modesOf(probe, settings.modes);
  const starts = modes.map((mode) => ({ mix: mode === 'mixed' ? 'coll' : undefined }));
  // The modes run at once, since a probe that times anything has only one.
  const answers = await withChildren(starts, (children) =>
    Promise.all(children.map((child) => child.ask('probe', id, settings.scale))),
  );
  const values = Object.fromEntries(modes.map((mode, i) => [mode, answers[i]]));
  return { id, title, unit, atMost, values };
}
