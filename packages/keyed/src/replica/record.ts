import { describe, indexRun, sameValueZero } from '@coll/core/kit';
import type { PlannedEdit } from '../store/follower.js';
import { SlotTree } from '../store/slot-tree.js';
import type { Member } from './member.js';
import type { Edit } from './patch.js';

type KeyAt = (index: number) => unknown;

/** Says by key what a collection is about to do. It throws for what a patch cannot say. */
export function record(member: Member, planned: PlannedEdit<unknown, unknown>): Edit[] {
  const { name: collection } = member;
  const { store } = member.source;
  switch (planned.type) {
    case 'set': {
      const { slot, item, key } = planned;
      const previous = store.items.slots[slot];
      if (item === previous && Object(item) === item)
        throw copyError(`store ${describe(key)} again`);
      if (sameValueZero(planned.id, store.ids.slots[slot])) {
        return [{ type: 'set', collection, key, item, previous }];
      }
      const removal = removalOf(member, slot, 0);
      return [removal, { ...removal, type: 'insert', key, item }];
    }
    case 'insert': {
      const { index, rows } = planned;
      const before = member.keyAt(index);
      return rows.items.map((item, i) => {
        const at = { before, index: index + i };
        return { type: 'insert', collection, key: rows.keys[i], item, at };
      });
    }
    case 'remove':
    case 'clear': {
      const slots = planned.type === 'clear' ? store.slotsIn() : planned.slots;
      return slots.map((slot, gone) => removalOf(member, slot, gone));
    }
    case 'move':
    case 'swap': {
      const { from, to } = planned;
      const first = moveOf(collection, (index) => member.keyAt(index), from, to);
      if (planned.type === 'move' || from === to + 1) return [first];
      const shifted: KeyAt = (index) => member.keyAt(index > from ? index : index - 1);
      return [first, moveOf(collection, shifted, to + 1, from)];
    }
    case 'reorder':
      return movesOf(member, planned.start, planned.order);
    case 'renumber':
      return [];
    default:
      throw copyError(planned.type === 'rekey' ? 'change a key' : 'refresh the keys');
  }
}

function copyError(action: string): TypeError {
  return new TypeError(`Cannot ${action} in a Replica: expected you to store a copy of the item`);
}

/** @param gone How many items before it will have left by then. */
function removalOf(
  member: Member,
  slot: number,
  gone: number,
): Edit & { type: 'insert' | 'remove' } {
  const { store } = member.source;
  const index = store.positionOf(slot);
  return {
    type: 'remove',
    collection: member.name,
    key: store.keys.slots[slot],
    item: store.items.slots[slot],
    at: { before: member.keyAt(index + 1), index: index - gone },
  };
}

/** @param keyAt The keys as they stand before this move. */
function moveOf(collection: string, keyAt: KeyAt, from: number, to: number): Edit {
  return {
    type: 'move',
    collection,
    key: keyAt(from),
    from: { before: keyAt(from + 1), index: from },
    to: { before: keyAt(from < to ? to + 1 : to), index: to },
  };
}

/** The moves that put the item at `order[i]` at `start + i`. They are tried on a tree of the range. */
function movesOf(member: Member, start: number, order: readonly number[]): Edit[] {
  const { length } = order;
  const rows = order.map((index) => index - start);
  const stays = stayers(rows);
  const tree = new SlotTree(indexRun(0, length), length);
  const keyAt: KeyAt = (index) =>
    member.keyAt(index < start + length ? start + tree.slotAt(index - start) : index);
  const moves: Edit[] = [];
  // From the last, each goes just before the one that is to follow it.
  for (let i = length - 1; i >= 0; i--) {
    if (stays[i]) continue;
    const from = tree.positionOf(rows[i]);
    const next = i + 1 < length ? tree.positionOf(rows[i + 1]) : length;
    const to = from < next ? next - 1 : next;
    moves.push(moveOf(member.name, keyAt, start + from, start + to));
    tree.move(from, to);
  }
  return moves;
}

/** Marks the longest rising run of rows that includes all which keep their position. */
function stayers(rows: readonly number[]): Uint8Array {
  let count = 0;
  const keptBefore = rows.map((row, i) => (row === i ? count++ : count));
  /** For each length, where the run of that length with the least last row ends. */
  const ends: number[] = [];
  const previous = new Int32Array(rows.length);
  rows.forEach((row, i) => {
    if (keptBefore[row] !== keptBefore[i]) return;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (rows[ends[middle]] < row) low = middle + 1;
      else high = middle;
    }
    previous[i] = low > 0 ? ends[low - 1] : -1;
    ends[low] = i;
  });
  const stays = new Uint8Array(rows.length);
  for (let i = ends[ends.length - 1]; i >= 0; i = previous[i]) stays[i] = 1;
  return stays;
}
