import { SortedList } from '@coll/list';
import { type Case, forEach, kept, random } from '../case.js';
import { BTree, SdslOrderedMap } from '../peers.js';

interface Entry {
  key: number;
}

interface Ordered {
  add(entry: Entry): unknown;
  has(key: number): boolean;
  delete(key: number): boolean;
}

/** Distinct keys in no order, since the rivals are maps. */
function makeEntries(count: number): Entry[] {
  const roll = random();
  const keys = new Set<number>();
  while (keys.size < count) keys.add(roll() >>> 2);
  return Array.from(keys, (key) => ({ key }));
}

const ORDERED: Record<string, () => Ordered> = {
  coll: () => new SortedList<Entry, number>(undefined, { by: (entry) => entry.key }),
  'sorted-btree'() {
    const tree = new BTree<number, Entry>();
    return {
      add: (entry) => tree.set(entry.key, entry),
      has: (key) => tree.has(key),
      delete: (key) => tree.delete(key),
    };
  },
  'js-sdsl'() {
    const map = new SdslOrderedMap<number, Entry>([], undefined, true);
    return {
      add: (entry) => map.setElement(entry.key, entry),
      has: (key) => map.getElementByKey(key) !== undefined,
      delete: (key) => map.eraseElementByKey(key),
    };
  },
};

export const SORTED_CASES: Case[] = [
  {
    id: 'sorted-list',
    title: 'SortedList: add, find and delete 100k',
    size: 100_000,
    rows: [{ rivals: ['sorted-btree', 'js-sdsl'], target: 1.2 }],
    scalesBeside: 'sorted-btree',
    contestants: forEach(ORDERED, (make) => (size) => {
      const entries = makeEntries(size);
      return () => {
        const ordered = (kept.value = make());
        let found = 0;
        for (let i = 0; i < size; i++) ordered.add(entries[i]);
        for (let i = 0; i < size; i++) found += Number(ordered.has(entries[i].key));
        for (let i = 0; i < size; i++) found += Number(ordered.delete(entries[i].key));
        return found;
      };
    }),
  },
];
