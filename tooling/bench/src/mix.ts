// What a real application does to a library before the timed code runs: it uses the same classes
// with other kinds of item, and their siblings, so that the engine's type feedback is not pristine.
import { coll } from './mix/coll.js';
import { RIVALS } from './mix/rivals.js';

/** Mixes each library that a contestant names, such as both of `coll + denque`. */
export async function mix(contestant: string): Promise<void> {
  const words = contestant.split(/[\s,]+/);
  for (const [library, use] of Object.entries({ coll, ...RIVALS }))
    if (words.includes(library)) await use();
}
