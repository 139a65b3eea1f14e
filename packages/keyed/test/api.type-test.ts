import {
  GroupIndex,
  KeyedCollection,
  Query,
  readonlyKeyedView,
  type ReadonlySequence,
  select,
  SortedIndex,
  Totals,
  UniqueIndex,
} from '@coll/keyed';
import { reactive } from '@vue/reactivity';

const users = new KeyedCollection((user: { id: number }) => user.id);

users.get(1) satisfies { id: number } | undefined;
users.subscribe((change) => change.type === 'rekey' && (change.previous satisfies number));

// @ts-expect-error: the key is of another type
users.get('1');
// @ts-expect-error: a view cannot delete
readonlyKeyedView(users).delete(1);
// @ts-expect-error: nor change a key
readonlyKeyedView(users).changeKey(1, 2);
// @ts-expect-error: an event's items are read-only
users.subscribe((change) => change.type === 'insert' && change.items.pop());

interface Issue {
  id: number;
  title: string;
  labels?: string[];
}

const issues = new KeyedCollection((issue: Issue) => issue.id);
const open = new Query(readonlyKeyedView(issues), {
  where: (issue) => issue.labels,
  orderBy: [
    (issue) => issue.title,
    { by: (issue) => issue.id, descending: true },
    { by: (issue) => issue.labels, compare: (a: string[], b: string[]) => a.length - b.length },
  ],
});

open satisfies ReadonlySequence<Issue>;
new Query(open).keyAt(0) satisfies number | undefined;
select(open, (rows) => rows.slice(0, 9)).getSnapshot() satisfies Issue[];
new Totals(open, (issue) => issue.id, { groupBy: (issue) => issue.title }).get('a')
  .sum satisfies number;
new GroupIndex(issues, (issue) => issue.labels, { multiEntry: true }).get(
  'bug',
) satisfies ReadonlySequence<Issue>;
issues.reconcile([], { equals: (stored, incoming) => stored.title === incoming.title });

// @ts-expect-error: the key is of another type
open.indexOfKey('1');
// @ts-expect-error: an array needs a compare
new Query(issues, { orderBy: { by: (issue) => issue.labels } });
// @ts-expect-error: `compare` gets sort values, not items.
new Query(issues, { orderBy: { by: (issue) => issue.id, compare: (a, b) => a.id - b.id } });
new Query(issues, {
  orderBy: { by: (issue) => issue.labels, compare: (a, b) => a.length - b.length },
}) satisfies Query<number, Issue>;
// @ts-expect-error: there are no groups
new Totals(issues, (issue) => issue.id).get('a');
// @ts-expect-error: a string is one group, and not several
new GroupIndex(issues, (issue) => issue.title, { multiEntry: true });
// @ts-expect-error: an index needs the collection itself
new UniqueIndex(readonlyKeyedView(issues), (issue) => issue.title);

const proxy = reactive(issues);
new SortedIndex(proxy, (issue) => issue.title).indexOfKey(1) satisfies number;
new GroupIndex(proxy, (issue) => issue.title).get('a').first() satisfies Issue | undefined;
new UniqueIndex(proxy, (issue) => issue.title).get('a') satisfies Issue | undefined;
readonlyKeyedView(proxy).keyAt(0) satisfies number | undefined;
new Query(reactive(new Query(proxy))).keyAt(0) satisfies number | undefined;

// @ts-expect-error: the key is of another type
new SortedIndex(proxy, (issue) => issue.title).indexOfKey('1');

// The first items give the item type, whatever the key function accepts.
const idOf = (row: { id: number }) => row.id;
new KeyedCollection((issue) => issue.id, issues.toArray()).get(1) satisfies Issue | undefined;
new KeyedCollection(idOf, issues.toArray()).get(1) satisfies Issue | undefined;
new KeyedCollection<number, { id: number; status: 'open' | 'done' }>(idOf, [
  { id: 1, status: 'open' as const },
]).upsert({ id: 1, status: 'done' });
