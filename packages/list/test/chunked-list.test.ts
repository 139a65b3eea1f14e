import { ChunkTree } from '@coll/core/kit';
import { ChunkedList } from '@coll/list';
import { computed, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { expectItems, range, slotsOf } from '../../../tooling/conformance/suite/assertions.js';

it('follows an editor that types, rubs out and jumps about', () => {
  const burst = fc.record(
    { jump: fc.nat(), typed: fc.nat(150), rubbed: fc.nat(6), forward: fc.boolean() },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(fc.noBias(burst), { minLength: 15, maxLength: 15 }), (bursts) => {
      const model = range(20);
      const list = new ChunkedList(model);
      let caret = 0;
      for (const { jump, typed, rubbed, forward } of bursts) {
        if (jump % 3 > 0) caret = jump % (model.length + 1);
        for (const item of range(typed % 2 ? typed : typed % 5, model.length)) {
          list.insertRange(caret, [item]);
          model.splice(caret++, 0, item);
        }
        expectItems(list, model);
        if (!forward) caret = Math.max(caret - rubbed, 0);
        list.removeRange(caret, model.splice(caret, rubbed).length);
        expectItems(list, model);
      }
    }),
    { seed: 8, numRuns: 20, endOnFailure: true },
  );
});

it('inserts a string by code points, and an array by its own iterator', () => {
  const list = new ChunkedList();
  const odd = Object.assign(['no'], { [Symbol.iterator]: () => ['x', 'y'].values() });
  for (const input of ['a', '🌍', 'bc', odd]) list.insertRange(list.length, input);
  expectItems(list, ['a', '🌍', 'b', 'c', 'x', 'y']);
});

describe('what is typed in a row', () => {
  /** Types 'abc' into the middle of some digits. */
  function typed() {
    const list = new ChunkedList('0123');
    [...'abc'].forEach((letter, i) => list.insert(2 + i, letter));
    return list;
  }

  it('can be rubbed out, and typed over', () => {
    const list = typed();
    expectItems(list, [...'01abc23']);
    list.removeAt(4);
    expectItems(list, [...'01ab23']);
    list.removeRange(2, 2);
    list.insert(2, 'd');
    expectItems(list, [...'01d23']);
  });

  it('stays in its place at an edit elsewhere', () => {
    const list = typed();
    list.insert(0, 'x');
    expectItems(list, [...'x01abc23']);
  });

  it('moves none of the items that follow it, nor does rubbing it out', () => {
    const moves = [
      vi.spyOn(ChunkTree.prototype, 'insert'),
      vi.spyOn(ChunkTree.prototype, 'remove'),
    ];
    const list = typed();
    moves.push(vi.spyOn(ChunkTree.prototype, 'insertAll'));
    onTestFinished(() => vi.restoreAllMocks());
    const count = () => moves.flatMap(({ mock }) => mock.calls).length;
    list.removeAt(4);
    list.removeRange(2, 2);
    list.insert(2, 'd');
    expect(count()).toBe(0);
    list.insert(0, 'x');
    expect(count()).toBe(1);
  });

  it('takes no second copy of a long run', () => {
    const list = new ChunkedList();
    for (const n of range(50_000)) list.push(n);
    list.insert(0, -1);
    expect(slotsOf(list)).toBeLessThan(50_000 * 1.1);
  });
});

it.each(['first', 'last'])('wakes an effect that has read only %s', (end) => {
  // Whichever of these sizes just fills a chunk, the insert splits it.
  for (const size of range(12).map((bits) => 2 ** bits)) {
    const list = reactive(new ChunkedList(range(size)));
    const item = computed(() => list[end]());
    expect(item.value).toBe(end === 'first' ? 0 : size - 1);
    list.insertRange(end === 'first' ? 0 : size, [-1, -1]);
    expect(item.value).toBe(-1);
  }
});

it('shows a subclass’s insert every call that adds one item', () => {
  class Doubling extends ChunkedList {
    insert(index, item) {
      super.insert(index, item * 2);
    }
  }
  const list = new Doubling();
  list.push(1);
  list.pushAll([2]);
  list.unshift(3);
  list.insertRange(0, new Set([4]));
  expectItems(list, [8, 6, 2, 4]);
});

it('fails an iterator when what was typed is rubbed out and typed again', () => {
  const list = new ChunkedList('0123');
  list.insert(2, 'a');
  const iterator = list.values();
  list.removeAt(2);
  list.insert(2, 'b');
  expect(() => iterator.next()).toThrow('Cannot continue');
});

it.each([
  ['one item', (list, items) => (list.unshift(items[0]), list.insert(3, 0))],
  ['several items', (list, items) => list.insertRange(0, items)],
])('stores %s that came through Vue without a wrapper', (_, insert) => {
  const [raw, item] = [new ChunkedList([1, 2, 3]), {}];
  insert(reactive(raw), [reactive(item), 0]);
  expect(raw.first()).toBe(item);
});
