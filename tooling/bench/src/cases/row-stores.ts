import * as keyed from '@coll/keyed';
import type { Case, Contestant } from '../case.js';
import { keyOf, makeRows, stringKey } from './keyed.js';

const RIVAL = 'coll with one store';

/** Edits the first row, while so many rows each have a subscriber. */
const withStores =
  (count: number): Contestant =>
  (size) => {
    const all = makeRows(size, stringKey);
    const rows = new keyed.KeyedCollection(keyOf, all);
    let heard = 0;
    for (const { key } of all.slice(0, count)) keyed.selectItem(rows, key).subscribe(() => heard++);
    return () => {
      heard = 0;
      for (let value = 0; value < 5000; value++) rows.upsert({ key: all[0].key, value });
      return heard;
    };
  };

export const ROW_STORE_CASES = Object.entries({ '100k': 100_000, '1M': 1_000_000 }).map(
  ([label, size]): Case => ({
    id: `table-${label}-row-stores`,
    title: `selectItem: an edit with a store for each of 10k rows, ${label} rows`,
    size,
    isCleanOnly: true,
    rows: [{ rivals: [RIVAL], target: 0.33 }],
    contestants: { coll: withStores(10_000), [RIVAL]: withStores(1) },
  }),
);
