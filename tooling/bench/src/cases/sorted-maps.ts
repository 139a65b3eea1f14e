import { SortedMap } from '@coll/keyed';
import { type Case, forEach } from '../case.js';
import { BTree, SdslOrderedMap } from '../peers.js';
import { scoreOf } from './players.js';

/** The part of a Map that the job uses. */
interface ByNumber<V> {
  get(key: number): V | undefined;
  set(key: number, value: V): unknown;
  delete(key: number): boolean;
}

const ascending = (a: number, b: number): number => a - b;

const MAPS: Record<string, () => ByNumber<number>> = {
  coll: () => new SortedMap(),
  'sorted-btree': () => new BTree<number, number>(undefined, ascending),
  'js-sdsl'() {
    const map = new SdslOrderedMap<number, number>();
    return {
      get: (key) => map.getElementByKey(key),
      set: (key, value) => map.setElement(key, value),
      delete: (key) => map.eraseElementByKey(key),
    };
  },
};

export const SORTED_MAP_CASES: Case[] = [
  {
    id: 'sorted-map',
    title: 'SortedMap: set, get and delete 100k',
    size: 100_000,
    rows: [{ rivals: ['sorted-btree', 'js-sdsl'], target: 1.2 }],
    contestants: forEach(MAPS, (make) => (size) => {
      const keys = Array.from({ length: size }, (_, n) => scoreOf(n));
      return () => {
        const map = make();
        for (let i = 0; i < size; i++) map.set(keys[i], i);
        let total = 0;
        for (let i = 0; i < size; i++) total = (total + (map.get(keys[i]) as number)) | 0;
        for (let i = 0; i < size; i++) total += Number(map.delete(keys[i]));
        return total;
      };
    }),
  },
];
