import {
  batchAll,
  GroupIndex,
  KeyedCollection,
  leftJoin,
  Query,
  readonlyKeyedView,
  select,
  SortedIndex,
  Totals,
} from '@coll/keyed';
import { expect, it } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';
import { isSame, withDice } from './dice.js';

const INJECTED = new Error('injected');
const idOf = ({ id }) => id;
const rankOf = ({ rank }) => rank;
const pair = (item, match) => ({ item, match, rank: match?.rank ?? -1 });
const byRank = (rows) => rows.toSorted((a, b) => a.rank - b.rank);

function ignoreInjected(work) {
  try {
    work();
  } catch (error) {
    if (error !== INJECTED) throw error;
  }
}

/** Posts, their users and joins of all shapes over them, each beside the same on arrays. */
function makeWorld(roll, size) {
  const world = { fuse: -1, calls: 0 };
  const fused =
    (call) =>
    (...args) => {
      if (world.fuse-- === 0) throw INJECTED;
      return call(...args);
    };
  const userKey = (n) => `${roll(2) ? 'u' : 'U'}${n}`;
  const pointing = (id) => ({
    id,
    rank: roll(5),
    by: roll(9) === 0 ? null : userKey(roll(size / 4)),
    parent: roll(size),
    isPinned: roll(40) === 0,
  });
  const posts = new KeyedCollection(idOf, range(size).map(pointing));
  const users = new KeyedCollection(
    idOf,
    range(size / 4).map((n) => pointing(userKey(n))),
    {
      normalize: (key) => key.toLowerCase(),
    },
  );
  new GroupIndex(posts, fused(rankOf));
  new SortedIndex(users, fused(rankOf));

  const joining = ([left, model], right, on) => [
    leftJoin(left, readonlyKeyedView(right), fused(on), fused(pair)),
    () => model().map((item) => pair(item, right.get(on(item)))),
  ];
  const filtering = ([source, model], where) => [
    new Query(source, { where: fused(where), orderBy: fused(rankOf) }),
    () => byRank(model().filter(where)),
  ];
  const all = [readonlyKeyedView(posts), () => posts.toArray()];
  const authors = joining(all, users, ({ by }) => by);
  const ranked = filtering(authors, ({ rank }) => rank !== 2);
  const pinned = joining(
    filtering(all, ({ isPinned }) => isPinned),
    users,
    ({ by }) => by,
  );
  const views = [
    authors,
    ranked,
    joining(ranked, users, ({ match }) => match?.by),
    joining(all, posts, ({ parent }) => parent),
    pinned,
    filtering(
      joining(pinned, posts, ({ item }) => item.parent),
      () => true,
    ),
  ];
  const totals = new Totals(ranked[0], fused(rankOf), { groupBy: ({ item }) => item.rank });
  const plain = leftJoin(
    posts,
    users,
    ({ by }) => by,
    (...args) => (world.calls++, pair(...args)),
  );
  const sides = [
    [posts, () => pointing(roll(size * 1.5))],
    [users, () => pointing(userKey(roll(size / 2)))],
  ];
  return Object.assign(world, { posts, users, sides, views, totals, plain });
}

function edit({ sides }, roll) {
  const [side, fresh] = sides[roll(2)];
  const item = fresh();
  if (side.length < 3) return side.upsert(item);
  const [a, b] = [roll(side.length), roll(side.length)];
  const isFree = !side.has(item.id);
  const common = [
    () => side.upsert(item),
    () => side.upsertAll([item, fresh(), fresh()]),
    () => side.upsert({ ...side.at(a), rank: item.rank, isPinned: roll(2) === 0 }),
    () => isFree && side.insert(a, item),
    () => isFree && side.setAt(a, item),
    () => side.delete(side.keyAt(a)),
    () => side.move(a, b),
    () => side.swap(a, b),
  ];
  const sweeping = [
    () => side.reverse(),
    () => side.sort((x, y) => x.rank - y.rank),
    () => side.replaceAll(side.slice(1).map((row) => ({ ...row }))),
    () => side.reconcile(side.map((row) => ({ ...row, isPinned: b % 2 === 0 && roll(2) === 0 }))),
  ];
  const edits = roll(15) === 0 ? sweeping : common;
  return edits[roll(edits.length)]();
}

/** An edit, or batches of them to some depth. Any function may throw, and so may any batch. */
function act(world, roll, depth, covered) {
  const { posts, users } = world;
  if (depth === 0 || roll(3) > 0) {
    world.fuse = roll(10) === 0 ? 0 : -1;
    ignoreInjected(() => edit(world, roll));
    world.fuse = -1;
    return;
  }
  const chosen = [[posts], [users], [posts, users]][roll(covered === 1 ? 2 : 3)];
  const work = () => {
    for (let count = roll(4); count > 0; count--) {
      act(world, roll, depth - 1, Math.min(covered, chosen.length));
      if (roll(3) === 0) expectAgreement(world, roll);
    }
    if (roll(2) === 0) throw INJECTED;
  };
  ignoreInjected(() => batchAll(chosen, work));
}

/** The items that a row was made from, however many joins deep. */
const partsOf = (row) => (row?.item ? [...partsOf(row.item), row.match] : [row]);
const postOf = (row) => partsOf(row)[0];

/** Reads some of the joins, so that each falls behind by another amount. */
function expectAgreement(world, roll) {
  for (const [query, model] of world.views) {
    if (roll(3) === 0) continue;
    world.fuse = roll(3) === 0 ? roll(8) : -1;
    ignoreInjected(() => query.first());
    world.fuse = -1;
    const [rows, expected] = [[...query], model()];
    if (!isSame(rows.flatMap(partsOf), expected.flatMap(partsOf))) {
      expect(rows).toEqual(expected);
      expect.fail('A row holds a copy of an item');
    }
    const post = world.posts.at(roll(world.posts.length));
    const index = expected.findIndex((row) => postOf(row) === post);
    expect([query.indexOfKey(post.id), query.keyAt(0)]).toEqual([index, postOf(expected[0])?.id]);
  }
  const group = roll(5);
  const [, rankedRows] = world.views[1];
  const ranks = rankedRows()
    .filter(({ item }) => item.rank === group)
    .map(rankOf);
  expect(world.totals.get(group)).toMatchObject({
    count: ranks.length,
    sum: ranks.reduce((a, b) => a + b, 0),
    min: ranks[0],
    max: ranks.at(-1),
  });
}

it.each([
  ['after every step among a few rows', 12, 1, 250],
  ['after every step among many rows', 320, 1, 60],
  ['after every few steps', 160, 15, 300],
])('agrees with looking each match up, read %s', (_, size, every, steps) => {
  withDice(30, 2, (roll) => {
    const world = makeWorld(roll, size);
    for (let step = 1; step <= steps; step++) {
      act(world, roll, every === 1 ? 3 : 0, 2);
      if (step % every === 0) expectAgreement(world, roll);
    }
  });
});

it('combines exactly the rows that have changed, and tells a subscriber of no other state', () => {
  withDice(31, 2, (roll) => {
    const world = makeWorld(roll, 24);
    const { plain, posts, users } = world;
    let heard;
    select(plain, (rows) => rows.toArray()).subscribe((rows) => {
      expect(
        isSame(
          rows.flatMap(partsOf),
          posts.toArray().flatMap((post) => [post, users.get(post.by)]),
        ),
      ).toBe(true);
      heard = rows;
    });
    for (let step = 0; step < 300; step++) {
      const before = plain.toArray();
      world.calls = 0;
      ignoreInjected(() =>
        batchAll([posts, users], () => {
          range(roll(4)).forEach(() => edit(world, roll));
          if (roll(4) === 0) throw INJECTED;
        }),
      );
      const rows = plain.toArray();
      const kept = rows.map((row) => before.find((old) => isSame(partsOf(old), partsOf(row))));
      expect(world.calls).toBe(kept.filter((row) => !row).length);
      expect([
        isSame(
          rows,
          kept.map((old, i) => old ?? rows[i]),
        ),
        isSame(heard, rows),
      ]).toEqual([true, true]);
    }
  });
});
