import { expect, it } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';
import { Journal } from '../src/events/journal.js';

it.each([0, 1, 1000])(
  'keeps no step of a closed batch of %i, nor any from outside one',
  (count) => {
    const journal = new Journal();
    const undone = [];
    const record = (name) => journal.record(() => undone.push(name));
    record('before');
    journal.open();
    range(count).forEach(record);
    journal.close();
    record('between');
    journal.open();
    record('inside');
    journal.rewind(0);
    journal.close();
    expect([undone, journal.depth]).toEqual([['inside'], 0]);
  },
);
