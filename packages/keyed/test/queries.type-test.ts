import { KeyedCollection, leftJoin, type Query, Totals } from '@coll/keyed';

const users = new KeyedCollection((user: { id: string; name: string; tags: string[] }) => user.id);
const posts = new KeyedCollection((post: { id: number; by?: string }) => post.id);

const names = leftJoin(
  posts,
  users,
  (post) => post.by,
  (_post, user) => user?.name,
);
names satisfies Query<number, string | undefined>;

const idOf = (post: { id: number }): number => post.id;
// @ts-expect-error: the right side's keys are strings
leftJoin(posts, users, idOf, idOf);

const byTag = new Totals(users, () => 1, { groupBy: (user) => user.tags, multiEntry: true });
byTag.keys() satisfies Iterable<string>;
// @ts-expect-error: a group is one tag
byTag.get(['a']);

new Totals(users, () => 1, { groupBy: (user) => user.tags, normalize: (tags) => tags.join() });
new Totals(users, () => 1, { groupBy: undefined, multiEntry: undefined, normalize: undefined });
// @ts-expect-error: a string is not a list of groups
new Totals(users, () => 1, { groupBy: (user) => user.name, multiEntry: true });
