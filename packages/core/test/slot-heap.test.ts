import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SlotHeap } from '../src/heap/slot-heap.js';

function drained(heap) {
  const entries = [];
  for (let slot; (slot = heap.first()) >= 0; heap.delete(slot)) {
    entries.push([slot, heap.priorityOf(slot)]);
  }
  return entries;
}

const inOrder = (model) => [...model].sort(([, a], [, b]) => (a < b ? -1 : +(a > b)));

describe('SlotHeap', () => {
  it('hands out slots by priority, and equals by when they got it, whatever the edits', () => {
    const priority = fc.constantFrom(-Infinity, -1, 0, 0.5, 1, 2, 3, Infinity);
    const edit = fc.tuple(fc.constantFrom('set', 'set', 'set', 'delete'), fc.nat(40), priority);
    const agrees = (edits) => {
      const heap = new SlotHeap();
      const model = new Map();
      for (const [name, slot, priority] of edits) {
        expect(heap.has(slot)).toBe(model.delete(slot));
        if (name === 'set') model.set(slot, priority);
        heap[name](slot, priority);
        expect([heap.length, heap.first()]).toEqual([model.size, inOrder(model)[0]?.[0] ?? -1]);
      }
      const next = heap.inOrder();
      expect([...model, 'end'].map(next)).toEqual([...inOrder(model).map(([slot]) => slot), -1]);
      expect(heap.firstPriority()).toBe(inOrder(model)[0]?.[1]);
      const copy = heap.clone();
      expect(drained(heap)).toEqual(inOrder(model));
      copy.set(99, 1);
      expect(drained(copy)).toEqual(inOrder(model.set(99, 1)));
    };
    fc.assert(fc.property(fc.array(edit, { maxLength: 120, size: 'max' }), agrees), { seed: 1 });
  });

  it('keeps its order when the slots get other numbers', () => {
    const heap = new SlotHeap();
    for (const slot of [50, 10, 30, 20, 40]) heap.set(slot, slot % 20);
    heap.renumber((slot) => slot / 10);
    expect([0, 1, 5, 6, 10].map((slot) => heap.has(slot))).toEqual([
      false,
      true,
      true,
      false,
      false,
    ]);
    heap.delete(4);
    heap.set(7, 10);
    expect(drained(heap).map(([slot]) => slot)).toEqual([2, 5, 1, 3, 7]);
  });
});
