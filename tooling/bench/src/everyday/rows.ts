import { type Subject, SUBJECTS } from './classes.js';
import { EDITS } from './edits.js';
import type { Operation } from './operation.js';
import { READS } from './reads.js';

/** The target of a row that has none of its own. */
export const FLOOR = 0.25;

export interface Row {
  id: string;
  subject: Subject;
  operation: Operation;
}

/** Names, or parts of names. An empty list chooses all. */
export interface Choice {
  classes: string[];
  operations: string[];
}

const OPERATIONS = [...READS, ...EDITS];

export function rowsOf(subjects: Subject[]): Row[] {
  return subjects.flatMap((subject) => {
    const sample = subject.make([]);
    return OPERATIONS.filter(
      ({ name, needs = [name], on }) => needs.every((method) => method in sample) && on?.(subject),
    ).map((operation) => ({ id: `${subject.name} ${operation.name}`, subject, operation }));
  });
}

/** A whole name chooses only itself, so that `List` does not bring `ChunkedList`. */
function namesMatching(filters: string[], named: { name: string }[]): string[] {
  const names = [...new Set(named.map(({ name }) => name))];
  if (filters.length === 0) return names;
  return filters.flatMap((filter) => {
    if (names.includes(filter)) return [filter];
    const matches = names.filter((name) => name.toLowerCase().includes(filter.toLowerCase()));
    if (matches.length > 0) return matches;
    throw new Error(`Cannot find "${filter}": expected part of ${names.join('; ')}`);
  });
}

export function chooseRows(choice: Choice): Row[] {
  const classes = namesMatching(choice.classes, SUBJECTS);
  const operations = namesMatching(choice.operations, OPERATIONS);
  const rows = rowsOf(SUBJECTS).filter(
    ({ subject, operation }) =>
      classes.includes(subject.name) && operations.includes(operation.name),
  );
  if (rows.length > 0) return rows;
  throw new Error(`Cannot time ${operations.join(', ')}: expected a class that has it`);
}
