/** One timed piece of work. It returns a checksum, which all contestants must agree on. */
export type Run = () => number | Promise<number>;

export type Mode = 'clean' | 'mixed';

/** Makes the input, untimed, and returns the work. */
export type Contestant = (size: number, mode: Mode) => Run | Promise<Run>;

export interface Case {
  id: string;
  /** Starts with the name of an export, by which the figures are sorted into packages. */
  title: string;
  size: number;
  /** A name holds its libraries' as words, by which they are mixed. Ours is `coll`. */
  contestants: Record<string, Contestant>;
  /** A row of the report each: our ratio to the fastest of these rivals, and its target, if any. */
  rows: { rivals: string[]; target?: number }[];
  /** The rival beside which to measure the growth to ten times the size. */
  scalesBeside?: string;
  /** The most that its time may grow by then, where the usual bound is too loose. */
  growsAtMost?: number;
  /** For one that is slow to set up, or whose rival is coll itself. */
  isCleanOnly?: boolean;
}

/** The modes, of those in a run, in which a case or a probe is measured. */
export const modesOf = ({ isCleanOnly }: { isCleanOnly?: boolean }, modes: Mode[]): Mode[] =>
  isCleanOnly ? ['clean'] : modes;

/** The target of a row that must only stay as fast as in 1.0.0: its lowest ratio then, less noise. */
export const asReleased = (lowest: number): number => Number((lowest * 0.8).toPrecision(2));

export interface Item {
  id: number;
}

/** Past this many, a case uses its items again: making ten million takes longer than timing them. */
export const ITEM_MASK = 0xfffff;

export function makeItems(count: number): Item[] {
  return Array.from({ length: Math.min(count, ITEM_MASK + 1) }, (_, id) => ({ id }));
}

/** A seeded source of unsigned 32-bit integers (xorshift). */
export function random(seed: number = 2_463_534_242): () => number {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
}

export function shuffled<T>(items: T[]): T[] {
  const roll = random();
  return items
    .map((item) => ({ item, order: roll() }))
    .sort((a, b) => a.order - b.order)
    .map(({ item }) => item);
}

/** A run leaves here what it built, which keeps it from being optimised away and lets it be weighed. */
export const kept: { value: unknown } = { value: undefined };

/** Applies one workload to each library's adapter. A process runs only one, so it is inlined. */
export function forEach<A>(
  adapters: Record<string, A>,
  workload: (adapter: A) => Contestant,
): Record<string, Contestant> {
  return Object.fromEntries(
    Object.entries(adapters).map(([name, adapter]) => [name, workload(adapter)]),
  );
}
