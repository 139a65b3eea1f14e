// Classes of a user's own, on the kit.
import { EditableSequence, HookedSequence, Sequence, SequenceView } from '@coll/core/kit';
import { readonlyView } from '@coll/list';
import { describe, expect, it } from 'vitest';
import { CHANGED, errorOf } from '../../../tooling/conformance/suite/assertions.js';

const onArray = (Base) =>
  class extends Base {
    stamp = 0;
    constructor(array) {
      super();
      this.array = array;
    }
    get length() {
      return this.array.length;
    }
    _item(index) {
      return this.array[index];
    }
    _stamp() {
      return this.stamp;
    }
  };
const Bare = onArray(Sequence);
const ITEMS = [3, 1, 4, 1, 5];

describe.each([
  ['a class that gives only length, _item and _stamp', (bare) => bare],
  ['a SequenceView of one', (bare) => new SequenceView(bare)],
  ['a readonlyView of one', readonlyView],
])('%s', (_, expose) => {
  it.each([
    ['at', -2],
    ['indexOf', 1, 2],
    ['lastIndexOf', 1],
    ['includes', 9],
    ['slice', 1, -1],
    ['join', '-'],
    ['toString'],
    ...['find', 'findLast', 'findIndex', 'findLastIndex', 'some', 'every', 'filter', 'map'].map(
      (method) => [method, (n, i) => n + i > 3],
    ),
    ['reduce', (sum, n, i) => sum * 2 + n + i],
  ])('has %s', (method, ...args) => {
    expect(expose(new Bare(ITEMS))[method](...args)).toEqual(ITEMS[method](...args));
  });

  it('has its ends, and iterators that fail fast and then stay finished', () => {
    const bare = new Bare(ITEMS);
    const sequence = expose(bare);
    const [done, live] = [sequence.values(), sequence.valuesReversed()];
    expect([sequence.first(), sequence.last(), [...done]]).toEqual([3, 5, ITEMS]);
    expect([...sequence.valuesReversed()]).toEqual(ITEMS.toReversed());
    expect(errorOf(() => sequence.forEach(() => bare.stamp++))).toStrictEqual(CHANGED);
    expect([errorOf(() => live.next()), done.next().done]).toStrictEqual([CHANGED, true]);
  });
});

it('reads through the _reader, and obeys the _watch, of a class that has its own', () => {
  class Strict extends Bare {
    isSpoilt = false;
    _reader() {
      return (index) => this.array[index] * 10;
    }
    _watch() {
      return () => this.isSpoilt && expect.fail('spoilt');
    }
  }
  const strict = new Strict([1, 2]);
  expect([strict.map((n) => n), strict.toArray(), [...strict]]).toEqual(Array(3).fill([10, 20]));
  expect(() => strict.forEach(() => (strict.isSpoilt = true))).toThrow('spoilt');
});

it('gives an EditableSequence removeWhere over its three edits', () => {
  class Editable extends onArray(EditableSequence) {
    _put(index, item) {
      this.array[index] = item;
    }
    _remove(index, count) {
      this.array.splice(index, count);
    }
  }
  const editable = new Editable([...ITEMS]);
  expect([editable.removeWhere((n) => n === 1), editable.array]).toEqual([2, [3, 4, 5]]);
});

it('gives a HookedSequence its version, its events, and word of whether it is observed', () => {
  class Hooked extends onArray(HookedSequence) {
    _applyReorder(start, order) {
      this.array.splice(start, order.length, ...order.map((index) => this.array[index]));
    }
  }
  class Guarded extends Hooked {
    removeItems() {}
  }
  class Checked extends Hooked {
    insertItems() {}
  }
  const hooked = new Hooked([1, 2, 3]);
  const unobserved = () =>
    [hooked, new Guarded([]), new Checked([])].map((each) => each._isUnobserved);
  expect(unobserved()).toEqual([true, false, false]);
  const heard = [];
  hooked.subscribe((change) => heard.push(change));
  hooked._version += 5;
  hooked.reverse();
  expect([hooked.array, heard]).toEqual([[3, 2, 1], [{ type: 'reorder', order: [2, 1, 0] }]]);
  expect([hooked._version, unobserved()]).toEqual([6, [false, false, false]]);
});
