import { GroupIndex, KeyedCollection, SortedIndex, UniqueIndex } from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import { range, slotsOf } from '../../../tooling/conformance/suite/assertions.js';

const make = (keys, options?) => new KeyedCollection((key) => key, keys, options);
const slotsPerItem = (collection) => slotsOf(collection) / collection.length;

/** As `slotsOf`, but without the room that growth has set aside and nothing has written to. */
function slotsInUse(root) {
  const found = new Set([root]);
  for (const value of found) {
    for (const each of Object.values(value)) if (each && typeof each === 'object') found.add(each);
  }
  const arrays = [...found].filter(Array.isArray);
  return arrays.reduce(
    (slots, array) => slots - array.length + Object.keys(array).length,
    slotsOf(root),
  );
}

describe('the room of items that have left', () => {
  const deleteMost = (collection) => range(19_990, 10).forEach((key) => collection.delete(key));

  it.each([
    ['by key', deleteMost],
    ['by key, with a listener', (c) => (c.subscribe(() => {}), deleteMost(c))],
    ['by position', (c) => c.removeRange(10, 19_990)],
    ['in a batch', (c) => c.batch(() => deleteMost(c))],
  ])('is given back once most have gone %s', (_, remove) => {
    const collection = make(range(20_000));
    const full = slotsOf(collection);
    remove(collection);
    expect(collection.toArray()).toEqual(range(10));
    // Room for a thousand or so may stay, since a move to smaller storage would gain little.
    expect(slotsOf(collection)).toBeLessThan(full / 5);
  });

  it('is kept for the next items while a third remain', () => {
    const collection = make(range(20_000));
    const full = slotsOf(collection);
    collection.removeRange(7000, 13_000);
    expect(slotsOf(collection)).toBeGreaterThanOrEqual(full);
  });

  it.each([
    ['consecutive', (n) => n],
    ['scattered', (n) => n * 65_536],
  ])('is used again by a window that slides over %s integers', (_, toKey) => {
    const collection = make(range(100).map(toKey));
    for (const n of range(10_000)) {
      collection.delete(toKey(n));
      collection.push(toKey(n + 100));
    }
    expect([...collection.keys()]).toEqual(range(100, 10_000).map(toKey));
    expect(slotsPerItem(collection)).toBeLessThan(25);
  });
});

describe('integer keys', () => {
  // The item and its key take a slot each, and the rest is the way from the key to them.
  it.each([0, -3000, 1_000_000_000])('take one more slot each if they count from %i', (first) => {
    expect(slotsPerItem(make(range(4096, first)))).toBeCloseTo(3, 1);
  });

  it.each([
    ['go down', (n) => -n],
    ['come in no order', (n) => (n * 1237) % 4096],
  ])('take one more slot each too if they %s', (_, toKey) => {
    expect(slotsPerItem(make(range(4096).map(toKey)))).toBeLessThan(4);
  });

  it.each([
    ['go up in steps of 10', (n) => n * 10],
    ['lie far apart', (n) => n * 500_000],
  ])('take a table that is half full if they %s', (_, toKey) => {
    expect(slotsPerItem(make(range(4096).map(toKey)))).toBeCloseTo(6, 1);
  });

  it('take no room for the gap when each is twice the last', () => {
    expect(slotsOf(make(range(20).map((n) => 2 ** n)))).toBeLessThan(200);
  });
});

describe('string keys that have come and gone only at the end', () => {
  it.each([
    ['a push', (c) => c.push('new')],
    ['a pushAll', (c) => c.pushAll(['new', 'newer'])],
    ['a delete', (c) => c.delete('999')],
    ['a removeRange', (c) => c.removeRange(998, 2)],
    ['a loop', (c) => c.forEach(() => {})],
    ['refreshKeys', (c) => c.refreshKeys()],
    ['a refill', (c) => c.replaceAll(c)],
    ['shrinking', (c) => (c.pushAll(range(5000, 1000).map(String)), c.removeRange(1000, 5000))],
  ])('need no slot but the item’s and the key’s after %s, nor does a clone', (_, use) => {
    const collection = make(range(1000).map(String));
    use(collection);
    expect(slotsInUse(collection) / collection.length).toBeCloseTo(2, 1);
    expect(slotsPerItem(collection.clone())).toBeCloseTo(2, 1);
  });

  it('need one more with normalize', () => {
    const normalize = (key) => key.trim();
    expect(slotsPerItem(make(range(1000).map(String), { normalize }))).toBeCloseTo(3, 1);
  });
});

it.each([UniqueIndex, GroupIndex, SortedIndex])('takes no room for a disposed %o', (Index) => {
  const [collection, plain] = [make([]), make([])];
  const other = new UniqueIndex(collection, (key) => key);
  new Index(collection, (key) => key).dispose();
  collection.pushAll(range(100));
  plain.pushAll(range(100));
  expect(other.get(7)).toBe(7);
  other.dispose();
  expect(slotsOf(collection)).toBe(slotsOf(plain));
});
