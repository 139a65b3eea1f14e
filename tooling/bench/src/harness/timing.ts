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
  /** In a quick pass, one process can hold every contestant. */
  host?: Child;
  traces?: string;
}

const CASE_PACE: Pace = { warmUp: 150, turn: 10, most: 400 };
const ROW_PACE: Pace = { warmUp: 65, turn: 4, most: 65 };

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

/**
 * One round of a case, with a new process for each entrant.
 * @param finish gets each one's times, while their processes still live
 */
export function timeRound<R>(
  { id, env, warmUp = 1 }: Case,
  entrants: Entrant[],
  mode: Mode,
  { scale, traces, isQuick, host }: Settings,
  finish: (times: number[][], children: Child[]) => R | Promise<R>,
): Promise<R> {
  const pace = { ...CASE_PACE, warmUp: CASE_PACE.warmUp * warmUp };
  const factors = entrants.map(({ factor = 1 }) => factor);
  const time = async (children: Child[]): Promise<R> => {
    const sides = await open(
      children,
      entrants.map(({ contestant }, i) => ({
        id,
        contestant,
        mode,
        traces,
        scale: scale * factors[i],
      })),
    );
    for (const factor of new Set(factors)) {
      const alike = sides.filter((_, i) => factors[i] === factor);
      await agree(id, alike);
    }
    return finish(await takeTurns(id, sides, isQuick ? undefined : pace), children);
  };
  if (host) return time(entrants.map(() => host));
  const starts = entrants.map(({ contestant, dist }) => ({
    mix: mode === 'mixed' ? contestant : undefined,
    dist,
    env,
  }));
  return withChildren(starts, time);
}

/** Each entrant's time in each turn, of all the rounds. */
export async function timeCase(
  item: Case,
  entrants: Entrant[],
  mode: Mode,
  settings: Settings,
): Promise<number[][]> {
  const rounds: number[][][] = [];
  for (let round = 0; round < settings.rounds; round++)
    rounds.push(await timeRound(item, entrants, mode, settings, (times) => times));
  return entrants.map((_, i) => rounds.flatMap((times) => times[i]));
}

/** The same for an everyday row, whose sides are in processes that have used every class. */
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
