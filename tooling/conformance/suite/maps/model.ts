import { expect } from 'vitest';
import { range } from '../assertions.js';

/** Entries that every subject takes: the keys 0 to `count - 1`, out of order, each with its tenfold. */
export const numbered = (count) =>
  range(count)
    .map((i) => (i * 7919) % count)
    .map((key) => [key, key * 10]);

/** Every edit of a subject, each with arguments that change a map of `numbered` entries. */
export const editsOf = ({ edits = {} }) => [
  ['set', [-1, 5]],
  ['set', [1, 5]],
  ['delete', [1]],
  ['clear', []],
  ...Object.entries(edits),
];

const SORTED_BY = { key: 0, value: 1 };

/** The entries of a Map, in the order in which the subject must give them. */
export function inOrder({ order }, model) {
  const at = SORTED_BY[order];
  const entries = [...model];
  return order === 'none' ? entries : entries.sort((a, b) => (a[at] > b[at]) - (a[at] < b[at]));
}

/** Sets a key in the model. One that gets a new value goes last, and so after its equals. */
export function setIn(model, key, value) {
  if (!Object.is(model.get(key), value)) model.delete(key);
  model.set(key, value);
}

/** The map has just the entries of the model, by every way of reading them. Quick on large maps. */
export function expectEntries(subject, map, entries) {
  const model = new Map(entries);
  const given = [...map];
  const called = [];
  map.forEach((value, key) => called.push([key, value]));
  const values = [...map.values()];
  const zipped = [...map.keys()].map((key, i) => [key, values[i]]);
  expect([map.size, values.length]).toEqual([model.size, model.size]);

  const expected = inOrder(subject, model);
  if (subject.order === 'none') {
    const places = new Map(given.map(([key], place) => [key, place]));
    expected.sort(([a], [b]) => places.get(a) - places.get(b));
  }
  const lookedUp = expected.map(([key]) => [map.has(key) ? key : 'absent', map.get(key)]);
  for (const read of [given, [...map.entries()], called, zipped, lookedUp]) {
    const isSame = ([key, value], i) => Object.is(key, read[i][0]) && Object.is(value, read[i][1]);
    if (read.length !== expected.length || !expected.every(isSame)) {
      expect(read).toStrictEqual(expected);
      expect.fail('A key or a value is a copy of the one that was set');
    }
  }
}
