import * as keyed from '@coll/keyed';
import { type Case, forEach, random } from '../case.js';
import { keyOf, makeRows, type Row, stringKey } from './keyed.js';

interface Undoable {
  write(row: Row): unknown;
  read(key: Row['key']): number | undefined;
  undo(): unknown;
}

function inColl(all: Row[], hasUndo: boolean): Undoable {
  const rows = new keyed.KeyedCollection(keyOf, all);
  const history = hasUndo ? new keyed.UndoStack(new keyed.Replica({ rows })) : undefined;
  return {
    write: (row) => rows.upsert(row),
    read: (key) => rows.get(key)?.value,
    undo: () => history?.undo(),
  };
}

const byKey = (all: Row[]): Record<string, Row> =>
  Object.fromEntries(all.map((row) => [row.key, row]));

const STORES: Record<string, (all: Row[]) => Undoable | Promise<Undoable>> = {
  coll: (all) => inColl(all, true),
  'coll with neither': (all) => inColl(all, false),
  async Immer(all) {
    const { applyPatches, enablePatches, produceWithPatches } = await import('immer');
    enablePatches();
    let rows = byKey(all);
    let inverse: Parameters<typeof applyPatches>[1];
    return {
      write: (row) =>
        ([rows, , inverse] = produceWithPatches(rows, (draft) => void (draft[row.key] = row))),
      read: (key) => rows[key].value,
      undo: () => (rows = applyPatches(rows, inverse)),
    };
  },
  async TinyBase(all) {
    const { createCheckpoints, createStore } = await import('tinybase');
    const store = createStore().setTable('rows', byKey(all) as never);
    const checkpoints = createCheckpoints(store);
    return {
      write({ key, value }) {
        store.setCell('rows', key as string, 'value', value);
        checkpoints.addCheckpoint();
      },
      read: (key) => store.getCell('rows', key as string, 'value') as number,
      undo: () => checkpoints.goBackward(),
    };
  },
};

const editing = (edits: number, undoes: boolean): Case['contestants'] =>
  forEach(STORES, (make) => async (size) => {
    const all = makeRows(size, stringKey);
    const [{ write, read, undo }, roll] = [await make(all), random()];
    let value = size;
    return () => {
      let total = 0;
      for (let i = 0; i < edits; i++) {
        const { key } = all[roll() % size];
        write({ key, value: value++ });
        total += read(key) as number;
        if (undoes) total += (undo(), read(key) as number);
      }
      return total;
    };
  });

export const UNDO_CASES: Case[] = [
  {
    id: 'replica-upsert',
    title: 'Replica with an UndoStack: upsert, 100k items',
    size: 100_000,
    rows: [{ rivals: ['coll with neither'], target: 0.15 }],
    contestants: editing(5000, false),
  },
  {
    id: 'replica-undo',
    title: 'UndoStack: an edit and its undoing, 10k items',
    size: 10_000,
    rows: [
      { rivals: ['Immer'], target: 10 },
      { rivals: ['TinyBase'], target: 1 },
    ],
    contestants: editing(20, true),
  },
];
