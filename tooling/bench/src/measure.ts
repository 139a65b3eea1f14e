import type { Case, Mode } from './case.js';
import { type Ask, withChildren } from './children.js';
import type { Probe } from './probes.js';
import { median, pairedRatio, type Spread } from './statistics.js';

export interface Settings {
  modes: Mode[];
  /** How many processes each contestant gets in each mode. */
  rounds: number;
  scale: number;
  /** About how long each process is sampled. */
  milliseconds: number;
  traces?: string;
}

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
}

/** The warm-up and each turn last these shares of the sampling time, or one run if that is longer. */
const WARM_UP = 3 / 8;
const TURN = 1 / 40;
const MIN_TURNS = 2;
/** After so many turns, sampling ends early once every ratio's quartiles are this close. */
const SETTLED_TURNS = 5;
const SETTLED_SPREAD = 1.08;

function hasSettled(turns: number[][]): boolean {
  if (turns.length < SETTLED_TURNS) return false;
  const [first, ...others] = turns[0].map((_, child) => turns.map((turn) => turn[child]));
  return others
    .map((times) => pairedRatio(first, times))
    .every(({ low, high }) => high <= low * SETTLED_SPREAD);
}

export function checkChecksums(id: string, checksums: number[]): void {
  if (!checksums.every((checksum) => Number.isFinite(checksum) && checksum === checksums[0])) {
    throw new Error(`Cannot compare ${id}: expected one checksum, not ${checksums.join(', ')}`);
  }
}

async function askEach(children: Ask[], request: Parameters<Ask>[0]): Promise<number[]> {
  const answers = [];
  for (const ask of children) answers.push(await ask(request));
  return answers;
}

/** The children's times in each turn. Turns are short, so that a slow spell touches them all. */
async function takeTurns(
  children: Ask[],
  milliseconds: number,
  warmUp: number = 1,
): Promise<number[][]> {
  await askEach(children, { warmUp: milliseconds * WARM_UP * warmUp });
  const turns = [];
  const end = performance.now() + milliseconds * children.length;
  do turns.push(await askEach(children, milliseconds * TURN));
  while (
    milliseconds > 0 &&
    (turns.length < MIN_TURNS || performance.now() < end) &&
    !hasSettled(turns)
  );
  return turns;
}

export async function measureSpeed(
  { id, title, rows, warmUp, env }: Case,
  settings: Settings,
): Promise<SpeedRow[]> {
  const names = ['coll', ...new Set(rows.flatMap(({ rivals }) => rivals))];
  const results: SpeedRow[] = rows.map((row) => ({ id, title, ...row, ratios: {} }));
  for (const mode of settings.modes) {
    const turns: number[][] = [];
    for (let round = 0; round < settings.rounds; round++) {
      const jobs = names.map((contestant) => ({ ...settings, id, mode, contestant, env }));
      await withChildren(jobs, async (children) => {
        checkChecksums(id, await askEach(children, 'checksum'));
        turns.push(...(await takeTurns(children, settings.milliseconds, warmUp)));
      });
    }
    const timesOf = (name: string): number[] => turns.map((turn) => turn[names.indexOf(name)]);
    const ours = timesOf('coll');
    for (const { rivals, ratios } of results) {
      const [closest] = rivals
        .map((rival) => ({ rival, ...pairedRatio(ours, timesOf(rival)) }))
        .sort((a, b) => a.ratio - b.ratio);
      ratios[mode] = { ...closest, milliseconds: median(ours) };
    }
  }
  return results;
}

export async function measureGrowth(
  { id, title, scalesBeside: rival }: Case,
  settings: Settings,
): Promise<GrowthRow[]> {
  if (!rival) return [];
  const jobs = [1, 10].flatMap((factor) =>
    ['coll', rival].map((contestant) => ({
      id,
      contestant,
      mode: 'clean' as const,
      scale: settings.scale * factor,
    })),
  );
  const growth = ([ours, theirs, oursTenfold, theirsTenfold]: number[]): number[] => [
    oursTenfold / ours,
    theirsTenfold / theirs,
  ];
  return withChildren(jobs, async (children) => {
    const checksums = await askEach(children, 'checksum');
    checkChecksums(id, checksums.slice(2));
    const turns = await takeTurns(children, settings.milliseconds);
    const time = growth(jobs.map((_, i) => median(turns.map((turn) => turn[i]))));
    const bytes = await askEach(children, 'weigh');
    return [{ id, title, rival, time, memory: bytes[0] > 0 ? growth(bytes) : undefined }];
  });
}

export async function measureMemory(
  { id, title, unit, atMost }: Probe,
  { modes, scale }: Settings,
): Promise<MemoryRow> {
  const jobs = modes.map((mode) => ({ id, mode, scale }));
  // Nothing is timed, so the modes can run at once.
  const answers = await withChildren(jobs, (children) =>
    Promise.all(children.map((ask) => ask('probe'))),
  );
  const values = Object.fromEntries(modes.map((mode, i) => [mode, answers[i]]));
  return { id, title, unit, atMost, values };
}
