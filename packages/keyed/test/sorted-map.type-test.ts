import { SortedMap } from '@coll/keyed';

const map = new SortedMap([[1, 'a']]);

map satisfies SortedMap<number, string>;
map satisfies ReadonlyMap<number, string>;
new SortedMap(new Map<Date, number>()) satisfies SortedMap<Date, number>;
new SortedMap([['a', 1]], { compare: (a, b) => a.localeCompare(b) }).first() satisfies
  [string, number] | undefined;
new Map(map.range({ gte: 1 })) satisfies Map<number, string>;
map.keys().map((key) => key.toFixed()) satisfies Iterable<string>;
map.forEach((value, key, self) => self.set(key + 1, value));
new SortedMap<number, string>(null, { compare: undefined }).range({ gt: undefined });

class Named extends SortedMap<number, string> {
  name = '';
}
new Named().set(1, 'a').name satisfies string;

// @ts-expect-error: the key is of another type
map.get('1');
// @ts-expect-error: so is the bound
map.range({ gt: '1' });
// @ts-expect-error: the value is of another type
map.set(1, 2);
// @ts-expect-error: the key may be absent
map.get(1) satisfies string;
// @ts-expect-error: the size is read-only
map.size = 0;
// @ts-expect-error: a comparator returns a number
new SortedMap<number, string>([], { compare: (a, b) => a > b });
