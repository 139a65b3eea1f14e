import {
  BigInt64List,
  Collection,
  fixedSizeView,
  Float64List,
  List,
  listOver,
  type MutableList,
  ReadonlyGrid,
  type ReadonlyList,
  readonlyView,
} from '@coll/list';

const list = new List([1, 2]);

list satisfies MutableList<number> & ReadonlyList<number | string>;
list satisfies List<unknown>;
new Float64List() satisfies MutableList<number>;
new Collection({ over: listOver(['a']) }) satisfies MutableList<string>;
Float64List.filled(2, 0.5).clone().view() satisfies Float64Array;
BigInt64List.generate(2, BigInt).sort().view() satisfies BigInt64Array;
new List([1, 'a']).filter((item) => typeof item === 'string') satisfies string[];
ReadonlyGrid.from([[1], [2]]).get(0, 0) satisfies number;
ReadonlyGrid.from([[1], [2]], 1).get(0) satisfies number[];
new Float64List().view() satisfies Float64Array<ArrayBuffer>;

// @ts-expect-error: a number is not the items
new List(5);
// @ts-expect-error: the option does not exist
new List([], { limit: 1 });
// @ts-expect-error: the length is read-only
list.length = 0;
// @ts-expect-error: the item is of another type
list.push('a');
// @ts-expect-error: a BigInt list takes no number
new BigInt64List().push(1);
// @ts-expect-error: a number list takes no BigInt
Float64List.filled(2, 1n);
// @ts-expect-error: a read-only view cannot be written
readonlyView(list).set(0, 1);
// @ts-expect-error: nor reordered
readonlyView(list).sort();
// @ts-expect-error: a fixed-size view cannot grow, even after a chained call
fixedSizeView(list).sort().push(1);
// @ts-expect-error: it needs a source that can be written
fixedSizeView(readonlyView(list));
// @ts-expect-error: the adapter would write to a read-only array
listOver([1] as readonly number[]);
// @ts-expect-error: a grid's shape is constant
ReadonlyGrid.from([1]).shape[0] = 2;
// @ts-expect-error: hooks are for subclasses
new Collection([1]).clearItems();
