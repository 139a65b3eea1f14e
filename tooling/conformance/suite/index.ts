import { describe } from 'vitest';
import { againstArray } from './against-array.js';
import { badArguments } from './bad-arguments.js';
import { builtIn } from './built-in.js';
import { callbacks } from './callbacks.js';
import { churn } from './churn.js';
import { copies } from './copies.js';
import { edits } from './edits.js';
import { expectations } from './expectations.js';
import { freezing } from './freezing.js';
import { iteration } from './iteration.js';
import { layers } from './layers.js';
import { lettingGo } from './letting-go.js';
import { readOnly } from './read-only.js';
import { reads } from './reads.js';
import { subclassing } from './subclassing.js';
import { SUBJECTS } from './subjects.js';

/** Runs the subjects that `select` accepts through every contract that their features bring. */
export function conform(select) {
  describe.each(SUBJECTS.filter(select))('$name', (subject) => {
    for (const part of [
      reads,
      builtIn,
      badArguments,
      edits,
      iteration,
      callbacks,
      againstArray,
      lettingGo,
      expectations,
      freezing,
      copies,
      readOnly,
      subclassing,
      churn,
      layers,
    ]) {
      part(subject);
    }
  });
}
