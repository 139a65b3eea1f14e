import { KeyedCollection, Replica, UndoStack } from '@coll/keyed';
import { range } from '../../../tooling/conformance/suite/assertions.js';

export const idOf = ({ id }) => id;
export const rows = (ids) => [...ids].map((id) => ({ id }));
export const order = (collection) => collection.map(idOf).join('');
export const overWire = (value) => JSON.parse(JSON.stringify(value));

/** A replica of `cards` and `columns`, with its history and all that it has reported. */
export function makeBoard(items = [], { Cards = KeyedCollection, optimistic, limit } = {}) {
  const cards = new Cards(idOf, typeof items === 'string' ? rows(items) : items);
  const columns = new KeyedCollection(idOf);
  const board = new Replica({ cards, columns }, { optimistic });
  const history = new UndoStack(board, { limit });
  const [patches, origins] = [[], []];
  board.subscribe((patch, origin) => (patches.push(patch), origins.push(origin)));
  /** Stores a copy of a card with other fields. */
  const change = (id, fields) => cards.upsert({ ...cards.get(id), ...fields });
  return { cards, columns, board, history, patches, origins, change };
}

export const place = (before, index) => ({ before, index });
const edit = (type, key, rest) => ({ type, collection: 'cards', key, ...rest });
export const insert = (item, at = place(null, 0)) => edit('insert', item.id, { item, at });
export const remove = (item, at = place(null, 0)) => edit('remove', item.id, { item, at });
export const set = (previous, item) => edit('set', item.id, { item, previous });
export const move = (key, from, to) => edit('move', key, { from, to });

/** Cards whose hooks refuse one that is `bad`, or any edit while they are `closed`, and log their calls. */
export class Guarded extends KeyedCollection {
  calls = [];
  closed = false;

  check(hook, items = []) {
    this.calls.push(hook);
    if (this.closed || items.some(({ bad }) => bad)) throw new RangeError('refused');
  }
  insertItems(index, items) {
    this.check('insertItems', items);
    super.insertItems(index, items);
  }
  setItem(index, item) {
    this.check('setItem', [item]);
    super.setItem(index, item);
  }
  removeItems(indices) {
    this.check('removeItems');
    super.removeItems(indices);
  }
  rolledBack(changes) {
    this.calls.push(`rolledBack ${changes.map(({ type }) => type)}`);
  }
}

/** Makes one edit, by any method, of a few keys. It may well be refused, with a throw. */
export function editAtRandom(collection, roll) {
  const key = () => `k${roll(12)}`;
  const at = () => roll(collection.length || 1);
  const item = () => ({ id: key(), badge: roll(40), lane: roll(3) });
  const items = () => range(roll(4)).map(item);
  const varied = (row) => ({ ...row, [['badge', 'lane', 'note'][roll(3)]]: roll(4) || undefined });
  const span = (start = at()) => ({ start, end: start + roll(collection.length - start + 1) });
  const edits = [
    () => collection.push(item()),
    () => collection.unshift(item()),
    () => collection.insert(at(), item()),
    () => collection.insertRange(at(), items()),
    () => collection.upsert(item()),
    () => collection.upsertAll(items()),
    () => collection.upsert(varied(collection.at(at()) ?? item())),
    () => collection.upsert({ ...(collection.at(at()) ?? item()), tags: [{ n: roll(2) }] }),
    () => collection.setAt(at(), item()),
    () => collection.delete(key()),
    () => (roll(2) ? collection.pop() : collection.shift()),
    () => collection.removeWhere(() => roll(5) === 0),
    () => collection.splice(at(), roll(3), ...items()),
    () => collection.move(at(), at()),
    () => collection.moveBefore(key(), key()),
    () => collection.moveAfter(key(), key()),
    () => collection.swap(at(), at()),
    () => collection.reverse(roll(2) ? span() : undefined),
    () => collection.sort((a, b) => (a.badge ?? 0) - (b.badge ?? 0)),
    () => collection.reconcile([...collection.filter(() => roll(6)).map(varied), item()].reverse()),
    () => roll(4) || (roll(2) ? collection.clear() : collection.replaceAll(items())),
  ];
  edits[roll(edits.length)]();
}

/** Runs `work`, and tells whether it did without one of the errors that a random edit may meet. */
export function attempt(work) {
  try {
    work();
    return true;
  } catch (error) {
    if (['RangeError', 'DuplicateKeyError', 'MissingKeyError'].includes(error.name)) return false;
    throw error;
  }
}
