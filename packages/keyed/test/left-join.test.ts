import { inspect } from 'node:util';
import {
  batchAll,
  KeyedCollection,
  leftJoin,
  Query,
  readonlyKeyedView,
  select,
  storeOf,
  Totals,
} from '@coll/keyed';
import { computed, reactive } from '@vue/reactivity';
import cloneDeep from 'lodash/cloneDeep.js';
import { describe, expect, it, vi } from 'vitest';
import {
  CHANGED,
  countSurvivors,
  deepFreeze,
  errorOf,
  range,
  slotsOf,
  undone,
} from '../../../tooling/conformance/suite/assertions.js';
import { isSame } from './dice.js';

const idOf = ({ id }) => id;
const byOf = ({ by }) => by;
const nameOf = ({ name }) => name;
const same = (value) => value;
const withName = (post, user) => ({ ...post, name: user?.name });

function makeChat(wrap = same, combine = withName) {
  const people = ['Ada', 'Bob'].map((name) => ({ id: name[0], name }));
  const users = wrap(new KeyedCollection(idOf, people));
  const posts = wrap(
    new KeyedCollection(
      idOf,
      ['A', 'B', 'A', 'C'].map((by, id) => ({ id, by })),
    ),
  );
  return { users, posts, join: leftJoin(posts, users, byOf, combine) };
}

/** The join has been read once. `combined` gives the keys that the next read combines. */
function watchChat() {
  const combine = vi.fn(withName);
  const chat = makeChat(same, combine);
  const combined = () => {
    combine.mockClear();
    chat.join.first();
    return combine.mock.calls.map(([post]) => post.id).sort();
  };
  return { ...chat, rows: chat.join.toArray(), combined };
}

it('is a Query with the keys and the order of the left side', () => {
  const { posts, join } = makeChat();
  posts.reverse();
  expect(join).toBeInstanceOf(Query);
  expect(join.map(nameOf)).toEqual([undefined, 'Ada', 'Bob', 'Ada']);
  expect([join.keyAt(0), join.indexOfKey(1), join.indexOfKey(9)]).toEqual([3, 2, -1]);
  expect([join.indexOf(join.at(2)), join.indexOf(posts.at(2))]).toEqual([2, -1]);
});

it('calls nothing until it is read, and then gives its functions only their arguments', () => {
  const { posts, users } = makeChat();
  const [on, combine] = [vi.fn(byOf), vi.fn(withName)];
  const join = leftJoin(posts, users, on, combine);
  expect(on).not.toHaveBeenCalled();
  join.first();
  expect([on.mock.calls[3], combine.mock.calls[3]]).toStrictEqual([
    [posts.get(3)],
    [posts.get(3), undefined],
  ]);
  expect([on.mock.contexts[0], combine.mock.contexts[0]]).toEqual([undefined, undefined]);
});

it('matches keys as the right side does, and null and undefined with nothing', () => {
  const normalize = (key) => key.toLowerCase();
  const right = new KeyedCollection(same, ['Null', 'undefined'], { normalize });
  const left = new KeyedCollection(String, [null, undefined, 'NULL', 'new']);
  const join = leftJoin(left, right, same, (_, match) => match);
  expect(join.toArray()).toEqual([undefined, undefined, 'Null', undefined]);
  right.upsertAll(['nuLL', 'NEW']);
  expect(join.toArray()).toEqual([undefined, undefined, 'nuLL', 'NEW']);
});

/** So many items come and go that the collection moves to smaller columns. */
function compact(all) {
  const start = all.length;
  all.push(...range(3000, 10).map((id) => ({ id })));
  all.removeRange(start, 3000);
}

const storeAgain = (all, item) => all.insert(0, all.shift() && item);

it('keeps the rows of items that leave and come back in other slots', () => {
  const { posts, join, rows } = watchChat();
  const [first, second] = posts.splice(0, 2);
  posts.push({ id: 9, by: 'A' }, second, first);
  expect(join.map((row) => rows.indexOf(row))).toEqual([2, 3, -1, 1, 0]);
});

describe('a read', () => {
  it.each([
    ['a user is replaced', ({ users }) => users.upsert({ id: 'A', name: 'Al' }), [0, 2]],
    ['a user comes', ({ users }) => users.push({ id: 'C', name: 'Cy' }), [3]],
    ['a user goes', ({ users }) => users.delete('B'), [1]],
    ['a user takes another key', ({ users }) => users.changeKey('B', 'C'), [1, 3]],
    ['a user with no post comes', ({ users }) => users.push({ id: 'D' }), []],
    ['a post is replaced', ({ posts }) => posts.upsert({ id: 1, by: 'A' }), [1]],
    ['both sides move', ({ posts, users }) => (posts.reverse(), users.reverse()), []],
    [
      'a post and its user are replaced',
      ({ posts, users }) => (posts.upsert({ id: 1, by: 'B' }), users.upsert({ id: 'B' })),
      [1],
    ],
    ...['posts', 'users'].flatMap((side) => [
      [
        `edits of the ${side} are undone`,
        ({ [side]: all }) => undone(all, () => (all.upsert({ ...all.last() }), all.shift())),
        [],
      ],
      [`clearing the ${side} is undone`, ({ [side]: all }) => undone(all, () => all.clear()), []],
      [
        `thousands of ${side} come and go`,
        ({ [side]: all }) => {
          all.insertRange(
            0,
            range(3000, 10).map((id) => ({ id })),
          );
          all.removeRange(0, 3000);
        },
        [],
      ],
    ]),
  ])('combines only the rows concerned when %s', (_, edit, expected) => {
    const chat = watchChat();
    edit(chat);
    expect(chat.combined()).toEqual(expected);
    const { join, posts, users, rows } = chat;
    expect(join.toArray()).toEqual(posts.map((post) => withName(post, users.get(post.by))));
    expect(range(4).filter((id) => !join.includes(rows[id]))).toEqual(expected);
  });

  it.each([
    ['upsert', (all, item) => all.upsert(item)],
    ['refreshKeys', (all) => all.refreshKeys()],
    ['replaceAll', (all) => all.replaceAll(all)],
    ['a delete and an insert', storeAgain],
    [
      'a delete and an insert that are undone',
      (all, item) => undone(all, () => storeAgain(all, item)),
    ],
    [
      'a delete, an insert and a batch that is undone',
      (all, item) => (storeAgain(all, item), undone(all, () => all.pop())),
    ],
    ['a delete, an insert and a compaction', (all, item) => (storeAgain(all, item), compact(all))],
    [
      'an upsert of a copy, one of the item and a compaction',
      (all, item) => (all.upsertAll([{ ...item }]), all.upsert(item), compact(all)),
    ],
    ['refreshKeys and a compaction', (all) => (all.refreshKeys(), compact(all))],
    [
      'refreshKeys and a clearing that is undone',
      (all) => (all.refreshKeys(), undone(all, () => all.clear())),
    ],
    ['an upsert that is undone', (all, item) => undone(all, () => all.upsert(item))],
    [
      'an upsert and a clearing that is undone',
      (all, item) => (all.upsert(item), undone(all, () => all.clear())),
    ],
  ])('sees a change in place after %s, and keeps the other rows', (_, tell) => {
    const { join, posts, users, rows } = watchChat();
    const second = leftJoin(leftJoin(posts, users, byOf, same), users, byOf, withName);
    second.first();
    tell(users, Object.assign(users.first(), { name: 'Al' }));
    expect(join.map(nameOf)).toEqual(['Al', 'Bob', 'Al', undefined]);
    tell(posts, Object.assign(posts.first(), { by: 'B' }));
    expect(join.map(nameOf)).toEqual(['Bob', 'Bob', 'Al', undefined]);
    expect(second.toArray()).toEqual(join.toArray());
    expect(rows.map((row) => join.includes(row))).toEqual([false, true, false, true]);
  });

  it.each([
    ['posts', [0]],
    ['users', [0, 2]],
  ])('combines no other row when one of the %s is stored again and they compact', (side, keys) => {
    const chat = watchChat();
    chat[side].upsert(chat[side].first());
    compact(chat[side]);
    expect(chat.combined()).toEqual(keys);
    expect(isSame(chat.join.toArray(), chat.rows)).toBe(true);
  });

  it('combines no row without a match after the right side refreshes its keys and compacts', () => {
    const { users, combined } = watchChat();
    users.refreshKeys();
    compact(users);
    expect(combined()).toEqual([0, 1, 2]);
  });

  it('follows the new match of a row that points at another key', () => {
    const { join, posts, users } = watchChat();
    posts.upsert({ id: 0, by: 'B' });
    expect(join.first().name).toBe('Bob');
    users.upsert({ id: 'B', name: 'Bo' });
    expect(join.map(nameOf)).toEqual(['Bo', 'Bo', 'Ada', undefined]);
  });

  it.each(['posts', 'users'])('gives the equal copy that has replaced one of the %s', (side) => {
    const chat = makeChat(same, (post, user) => (side === 'posts' ? post : user));
    const copy = { ...chat.join.first() };
    chat[side].upsert(copy);
    expect(chat.join.first()).toBe(copy);
  });

  it('of a query on top tests only the rows concerned when the right side compacts', () => {
    const { join, users } = makeChat();
    const where = vi.fn(nameOf);
    const named = new Query(join, { where });
    named.first();
    where.mockClear();
    users.delete('B');
    compact(users);
    expect([named.map(idOf), where.mock.calls.map(([{ id }]) => id)]).toEqual([[0, 2], [1]]);
  });

  it('sees a change in place however many items are stored after it', () => {
    const { join, users, rows } = watchChat();
    const [ada, bob] = users;
    users.upsert(Object.assign(ada, { name: 'Al' }));
    for (let i = 0; i < 2 ** 18; i++) users.upsert(bob);
    expect(join.map(nameOf)).toEqual(['Al', 'Bob', 'Al', undefined]);
    expect(join.at(1)).toBe(rows[1]);
    users.upsert(Object.assign(bob, { name: 'Bo' }));
    expect(join.at(1).name).toBe('Bo');
  });

  it('sees a change in place that only the join beneath it has read', () => {
    const { posts, users, join } = makeChat(same, same);
    const second = leftJoin(join, users, byOf, withName);
    second.first();
    const post = posts.shift();
    join.first();
    posts.insert(0, Object.assign(post, { by: 'B' }));
    expect(second.first().name).toBe('Bob');
  });

  it('does the work of one row after an edit of its match, among thousands', () => {
    const all = new KeyedCollection(
      idOf,
      range(4096).map((id) => ({ id, by: id ^ 1, name: id })),
    );
    const [on, combine, compare] = [vi.fn(byOf), vi.fn(withName), vi.fn((a, b) => a - b)];
    const join = leftJoin(new Query(all, { where: ({ id }) => id !== 5 }), all, on, combine);
    const sorted = new Query(join, { orderBy: { by: nameOf, compare } });
    sorted.first();
    vi.clearAllMocks();
    all.upsert({ id: 5, name: -1 });
    expect([sorted.keyAt(0), on.mock.calls.length, combine.mock.calls.length]).toEqual([4, 0, 1]);
    expect(compare.mock.calls.length).toBeLessThan(20);
  });

  it('fails alone if a function throws, and is tried again', () => {
    const { join, users } = makeChat(same, (post, user) => user?.name.toUpperCase());
    join.first();
    users.upsert({ id: 'B', name: null });
    users.delete('A');
    for (const read of [() => join.length, () => join.toArray()])
      expect(read).toThrow('toUpperCase');
    users.upsert({ id: 'B', name: 'Bo' });
    expect(join.toArray()).toEqual([undefined, 'BO', undefined, undefined]);
  });

  describe.each(['posts', 'users'])('is a TypeError if the %s are changed', (side) => {
    it.each(['on', 'combine', 'where'])('by %s', (name) => {
      const chat = makeChat();
      const key = chat[side].keyAt(1);
      const given = { on: byOf, combine: withName, where: () => true };
      const { on, combine, where } = {
        ...given,
        [name]: (...args) => (chat[side].delete(key), given[name](...args)),
      };
      const query = new Query(leftJoin(chat.posts, chat.users, on, combine), { where });
      expect(() => query.first()).toThrow(
        new TypeError('Cannot change a source from a function of its query: expected only reads'),
      );
      expect(query.toArray()).toEqual(chat.join.toArray());
    });
  });

  it('is a TypeError from its own function', () => {
    const { join } = makeChat(same, () => join.length);
    expect(() => join.first()).toThrow(/^Cannot read a query from its own function/);
  });
});

describe('a loop', () => {
  it('goes on through edits of the right side, and sees them', () => {
    const { join, users } = makeChat();
    const names = [];
    for (const { name } of join) users.replaceAll([{ id: 'A', name: names.push(name) }]);
    expect(names).toEqual(['Ada', undefined, 2, undefined]);
  });

  it.each([
    ['a row comes', ({ posts }) => posts.push({ id: 9 })],
    ['a row takes another key', ({ posts }) => posts.changeKey(2, 9)],
    ['a rename changes its order', ({ users }) => users.upsert({ id: 'A', name: 'Zed' })],
  ])('fails when %s', (_, edit) => {
    const chat = makeChat();
    const iterator = new Query(chat.join, { orderBy: nameOf }).values();
    edit(chat);
    expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
  });
});

describe('a store', () => {
  function listen(store) {
    const heard = [];
    store.subscribe((value) => heard.push(value));
    return heard;
  }

  it('follows both sides, over the join and over all that is built on it', () => {
    const { join, posts, users } = makeChat();
    const named = new Query(join, { where: nameOf });
    const letters = new Totals(named, ({ name }) => name.length);
    const heard = [
      select(named, (rows) => rows.length),
      select(letters, (totals) => totals.get().sum),
      storeOf(leftJoin(named, posts, idOf, ({ name }) => name[0])),
    ].map(listen);
    users.push({ id: 'C', name: 'Cy' });
    posts.delete(0);
    expect(heard).toEqual([[3, 4, 3], [9, 11, 8], ['ABA', 'ABAC', 'BAC'].map((text) => [...text])]);
  });

  it('over a sorted join hears of a row that is replaced, and not of one that only moves beneath', () => {
    const { join, posts, users } = makeChat();
    const heard = listen(storeOf(new Query(join, { orderBy: idOf })));
    posts.move(0, 2);
    expect(heard).toHaveLength(1);
    users.upsert({ id: 'B', name: 'Bo' });
    expect(heard.map((rows) => rows[1].name)).toEqual(['Bob', 'Bo']);
  });

  it('is silent when no row has changed', () => {
    const { join, posts, users } = makeChat();
    const heard = listen(storeOf(join));
    users.push({ id: 'D' });
    users.reverse();
    for (const side of [posts, users]) undone(side, () => (side.shift(), join.first()));
    expect(heard).toHaveLength(1);
  });

  it.each([
    ['a batchAll', ({ posts, users }, work) => batchAll([posts, users], work)],
    ['a batch of the left side', ({ posts }, work) => posts.batch(work)],
    ['a batch of the right side', ({ users }, work) => users.batch(work)],
  ])('runs once, after %s that edits both', (_, batch) => {
    const chat = makeChat();
    const heard = listen(select(chat.join, (rows) => rows.last().name));
    batch(chat, () => {
      chat.users.push({ id: 'C', name: 'Cy' });
      chat.posts.push({ id: 4, by: 'B' });
      expect(heard).toEqual([undefined]);
    });
    expect(heard).toEqual([undefined, 'Bob']);
  });
});

describe('memory', () => {
  it('is let go with the join, which leaves on each side what a query does', async () => {
    const [chat, twin] = [makeChat(), makeChat()];
    const references = range(3).flatMap(() => {
      const combine = (post) => ({ post });
      const join = leftJoin(chat.posts, chat.users, byOf, combine);
      storeOf(join).subscribe(() => {})();
      return [join, combine, join.first()].map((each) => new WeakRef(each));
    });
    for (const side of [twin.posts, twin.users]) storeOf(new Query(side)).subscribe(() => {})();
    expect(await countSurvivors(references)).toBe(0);
    expect(slotsOf([chat.posts, chat.users])).toBe(slotsOf([twin.posts, twin.users]));
  });

  it.each([[[0, 1, 2]], [[2, 1, 0]], [[1, 0, 2]]])(
    'holds no key once the rows %j have in turn stopped pointing at it',
    async (ids) => {
      const { join, posts } = makeChat();
      const reference = new WeakRef({});
      for (const id of range(3)) posts.upsert({ id, by: reference.deref() });
      for (const id of ids) {
        join.first();
        posts.upsert({ id, by: 'B' });
      }
      expect([join.first().name, await countSurvivors([reference])]).toEqual(['Bob', 0]);
    },
  );

  it('holds no item, match, key or row that has left, after the next read', async () => {
    const users = new KeyedCollection(same, [{}, {}]);
    const posts = new KeyedCollection(
      same,
      users.map((by) => ({ by })),
    );
    const join = leftJoin(posts, users, byOf, (post, user) => [post, user]);
    const references = [join, posts, users].map((each) => new WeakRef(each.first()));
    posts.shift();
    users.shift();
    expect([join.length, await countSurvivors(references)]).toEqual([1, 0]);
  });
});

describe('among other tools, a join', () => {
  it.each([
    ['over reactive sides', () => makeChat(reactive)],
    ['inside a reactive object', () => reactive(makeChat())],
  ])('is followed by an effect %s', (_, make) => {
    const chat = make();
    const names = computed(() => chat.join.map(nameOf).join());
    expect(names.value).toBe('Ada,Bob,Ada,');
    chat.users.push({ id: 'C', name: 'Cy' });
    expect(names.value).toBe('Ada,Bob,Ada,Cy');
    chat.posts.shift();
    expect(names.value).toBe('Bob,Ada,Cy');
  });

  it('is followed by an effect that reads only its totals', () => {
    const { join, posts, users } = makeChat(reactive);
    const totals = new Totals(join, ({ name }) => name?.length);
    const letters = computed(() => totals.get().sum);
    expect(letters.value).toBe(9);
    users.push({ id: 'C', name: 'Cy' });
    expect(letters.value).toBe(11);
    posts.shift();
    expect(letters.value).toBe(8);
  });

  it('gives a deep copy that follows the copies of its sides', () => {
    const chat = makeChat();
    const rows = chat.join.toArray();
    const copy = cloneDeep(chat);
    copy.users.delete('A');
    copy.posts.pop();
    expect(copy.join.map(nameOf)).toEqual([undefined, 'Bob', undefined]);
    expect(isSame(chat.join.toArray(), rows)).toBe(true);
  });

  it('is read when deeply frozen, prints its rows, and goes to JSON as an array', () => {
    const { join } = deepFreeze(makeChat(same, byOf));
    expect([inspect(join), JSON.stringify(join)]).toEqual([
      "Query(4) [ 'A', 'B', 'A', 'C' ]",
      '["A","B","A","C"]',
    ]);
  });
});

it('refuses bad arguments', () => {
  const { posts, users, join } = makeChat();
  const expectRefusal = (args, message) =>
    expect(errorOf(() => leftJoin(...args))).toSatisfy(
      (error) => error instanceof TypeError && message.test(error.message),
    );
  expectRefusal(
    [[], users, byOf, same],
    /^Cannot query .*: expected a KeyedCollection, its view or a Query$/,
  );
  for (const right of [undefined, new Map(), join]) {
    expectRefusal(
      [posts, right, byOf, same],
      /^Cannot join to .*: expected a KeyedCollection or its view$/,
    );
  }
  expectRefusal([posts, readonlyKeyedView(users), 'by', same], /^Cannot use "by" as on:/);
  expectRefusal([posts, users, byOf], /^Cannot use undefined as combine:/);
});
