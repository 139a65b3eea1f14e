// Which process each side runs in, and at what pace.
import type { Case, Mode } from '../case.js';
import type { Entry } from './child.js';
import { type Child, withChildren } from './children.js';
import { agree, type Pace, type Side, takeTurns } from './turns.js';

export interface Settings {
  modes: Mode[];
  /** How many processes each contestant gets in each mode. */
  rounds: number;
  scale: number;
  /** Only the checksums matter, so there are no paced turns. */
  isQuick: boolean;
  /** The processes of a quick pass, which each hold one contestant of every case in turn. */
  hosts?: Child[];
  traces?: string;
}

const CASE_PACE: Pace = { warmUp: 150, turn: 10, most: 250 };
const ROW_PACE: Pace = { warmUp: 65, turn: 4, most: 400 };

export interface Entrant {
  contestant: string;
  /** Multiplies the size. Entrants of one size must agree. */
  factor?: number;
  dist?: string;
}

/** Sets all the sides up at once. It fails only when all have answered, so none is left running. */
async function open(children: Child[], entries: Entry[]): Promise<Side[]> {
  const opening = entries.map((entry, i) => children[i].open(i, entry));
  await Promise.allSettled(opening);
  return Promise.all(opening).catch(({ message }) => {
    throw new Error(`Cannot set up ${entries[0].id}: ${message}`);
  });
}

export interface Timed {
  /** For each entrant, its time in each turn of every round. */
  times: number[][];
  /** For each entrant, what its run left in `kept`, if that was asked for. */
  bytes: number[];
}

/** Each round has a new process for each entrant. They all set up together, and then take turns round by round. */
export function timeCase(
  { id }: Case,
  entrants: Entrant[],
  mode: Mode,
  { rounds, scale, traces, isQuick, hosts }: Settings,
  weighs = false,
): Promise<Timed> {
  const pace = isQuick ? undefined : CASE_PACE;
  const all = Array.from({ length: rounds }, () => entrants).flat();
  const factors = entrants.map(({ factor = 1 }) => factor);

  async function time(children: Child[]): Promise<Timed> {
    const waiting = await open(
      children,
      all.map(({ contestant, factor = 1 }) => ({
        id,
        contestant,
        mode,
        traces,
        scale: scale * factor,
      })),
    );
    const times = entrants.map((): number[] => []);
    while (waiting.length > 0) {
      const sides = waiting.splice(0, entrants.length);
      for (const factor of new Set(factors)) {
        const alike = sides.filter((_, i) => factors[i] === factor);
        await agree(id, alike);
      }
      for (const [i, turns] of (await takeTurns(id, sides, pace)).entries())
        times[i].push(...turns);
    }
    const bytes = weighs ? await Promise.all(children.map((child) => child.ask('weigh'))) : [];
    return { times, bytes };
  }

  if (hosts && hosts.length >= all.length) return time(hosts.slice(0, all.length));
  const starts = all.map(({ contestant, dist }) => ({
    mix: mode === 'mixed' ? contestant : undefined,
    dist,
  }));
  return withChildren(starts, time);
}

/** The times of an everyday row, whose sides are in processes that have used every class. */
export async function timeRow(
  id: string,
  halves: (readonly [Child, 'ours' | 'theirs'])[],
  { isQuick }: Settings,
): Promise<number[][]> {
  const sides = await open(
    halves.map(([child]) => child),
    halves.map(([, whose]) => ({ id, whose })),
  );
  await agree(id, sides);
  return takeTurns(id, sides, isQuick ? undefined : ROW_PACE);
}
