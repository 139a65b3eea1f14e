// A process that holds sides, and runs them when it is asked. Its argument is a `Past`, as JSON.
import type { Mode } from '../case.js';
import { weighKept } from '../heap.js';
import { pinThread } from './pin.js';
import type { Side } from './turns.js';

/** What the process does before anything is timed. With neither, it is clean. */
export interface Past {
  /** Uses the libraries that this contestant names, with other kinds of item. */
  mix?: string;
  /** Uses every class, with every everyday operation. */
  everyday?: boolean;
}

/** Which side to make. */
export type Entry =
  | { id: string; contestant: string; mode: Mode; scale: number; traces?: string }
  | { id: string; whose: 'ours' | 'theirs' };

const past: Past = JSON.parse(process.argv[2]);
const sides: Side[] = [];
let isPinned = false;

// Each part loads when it is first needed, since a run starts hundreds of these processes.
const commands = {
  async open(place: number, entry: Entry): Promise<void> {
    sides[place] =
      'whose' in entry
        ? (await import('../everyday/side.js')).openRow(entry.id, entry.whose)
        : await (await import('../case-side.js')).openCase(entry);
  },
  async run(place: number, method: keyof Side, milliseconds: number): Promise<unknown> {
    // No sooner, so that the processes of a case can set up on all the cores.
    if (!isPinned) pinThread(0);
    isPinned = true;
    return sides[place][method](milliseconds);
  },
  async probe(id: string, scale: number): Promise<number | undefined> {
    const { PROBES } = await import('../probes.js');
    return PROBES.find((probe) => probe.id === id)?.measure(scale);
  },
  weigh: weighKept,
};

export type Commands = typeof commands;
export type Reply = { answer: unknown } | { error: string };

async function liveThePast(): Promise<void> {
  if (past.mix) await (await import('../mix.js')).mix(past.mix);
  if (past.everyday) await (await import('../everyday/side.js')).useEveryClass();
}

const ready = liveThePast();
process.on('message', async ([name, ...args]: [keyof Commands, ...unknown[]]) => {
  await ready;
  try {
    process.send?.({ answer: await Reflect.apply(commands[name], undefined, args) });
  } catch (error) {
    process.send?.({ error: (error as Error).message });
  }
});
// A writer thread would keep the process alive.
process.on('disconnect', () => process.exit());
