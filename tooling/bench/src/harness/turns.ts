// The one way in which anything is timed: the sides of a comparison take short turns, so that a
// slow spell of the machine touches them all.
import { pairedRatio } from './statistics.js';

type Answer<T> = T | Promise<T>;

/** A contestant of a case, or one half of an everyday row, ready to run. */
export interface Side {
  /** Runs once, and gives what every side must agree on. */
  checksum(): Answer<number>;
  warmUp(milliseconds: number): Answer<void>;
  /** The mean time of a run, over about so many milliseconds and at least one run. */
  time(milliseconds: number): Answer<number>;
  /** Whether the engine has kept what the warm-up gained. */
  isWarm(): Answer<boolean>;
}

/** Milliseconds for each side: to warm up, for one turn, and at most for all its turns. */
export interface Pace {
  warmUp: number;
  turn: number;
  most: number;
}

const MIN_TURNS = 2;
/** More would add little, since two processes differ by more than two turns do. */
const MAX_TURNS = 15;
/** After so many turns, they end early once every ratio's quartiles are this close. */
const SETTLED_TURNS = 5;
const SETTLED_SPREAD = 1.08;
const ATTEMPTS = 5;

/** One after another, so that no side runs while another does. */
async function askEach<T>(sides: Side[], ask: (side: Side) => Answer<T>): Promise<T[]> {
  const answers = [];
  for (const side of sides) answers.push(await ask(side));
  return answers;
}

export async function agree(name: string, sides: Side[]): Promise<void> {
  const checksums = await askEach(sides, (side) => side.checksum());
  if (!checksums.every((checksum) => Number.isFinite(checksum) && checksum === checksums[0]))
    throw new Error(`Cannot compare ${name}: expected one checksum, not ${checksums.join(', ')}`);
}

function areEnough([first, ...others]: number[][], end: number): boolean {
  if (first.length < MIN_TURNS) return false;
  if (first.length === MAX_TURNS || performance.now() >= end) return true;
  const spreads = others.map((times) => pairedRatio(first, times));
  return (
    first.length >= SETTLED_TURNS && spreads.every(({ low, high }) => high <= low * SETTLED_SPREAD)
  );
}

/** For each side, its time in each turn. With no pace, there is one run each and no warm-up. */
export async function takeTurns(name: string, sides: Side[], pace?: Pace): Promise<number[][]> {
  if (!pace) return askEach(sides, async (side) => [await side.time(0)]);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    await askEach(sides, (side) => side.warmUp(pace.warmUp));
    const times = sides.map((): number[] => []);
    const end = performance.now() + pace.most * sides.length;
    while (!areEnough(times, end)) {
      for (const [i, side] of sides.entries()) times[i].push(await side.time(pace.turn));
    }
    if ((await askEach(sides, (side) => side.isWarm())).every(Boolean)) return times;
  }
  throw new Error(`Cannot time ${name}: expected its callers to stay optimised`);
}
