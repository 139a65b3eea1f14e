import type { Patch, Trace } from './trace.js';

const LINE = 'Pack my box with five dozen liquor jugs.\n';
const LINES = 2500;
const VISITS = 2000;

/**
 * An author revising a long text: at each of many places they erase a few characters and type a
 * few, one keystroke at a time. It is seeded, so every run replays the same edits.
 */
export function generateTrace(): Trace {
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48_271) % 2_147_483_647) % limit;

  const start = LINE.repeat(LINES);
  const patches: Patch[] = [];
  // Kept by slicing a string, so that the editors are checked against something that is none of them.
  let text = start;
  for (let visit = 0; visit < VISITS; visit++) {
    const erased = below(10);
    const typed = LINE.slice(below(LINE.length));
    const place = below(text.length - erased);
    for (let i = erased - 1; i >= 0; i--)
      patches.push({ position: place + i, deleted: 1, inserted: [] });
    for (const [i, character] of [...typed].entries())
      patches.push({ position: place + i, deleted: 0, inserted: [character] });
    text = text.slice(0, place) + typed + text.slice(place + erased);
  }
  return { start: [...start], patches, end: text };
}
