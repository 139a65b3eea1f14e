import { describe } from 'vitest';
import { againstArray } from './against-array.js';
import { badArguments } from './bad-arguments.js';
import { callbacks } from './callbacks.js';
import { copies } from './copies.js';
import { edits } from './edits.js';
import { expectations } from './expectations.js';
import { freezing } from './freezing.js';
import { iteration } from './iteration.js';
import { lettingGo } from './letting-go.js';
import { reads } from './reads.js';
import { SUBJECTS } from './subjects.js';

/** Runs the subjects that `select` accepts through every contract that their features bring. */
export function conform(select) {
  describe.each(SUBJECTS.filter(select))('$name', (subject) => {
    for (const part of [
      reads,
      badArguments,
      edits,
      iteration,
      callbacks,
      againstArray,
      lettingGo,
      expectations,
      freezing,
      copies,
    ]) {
      part(subject);
    }
  });
}
