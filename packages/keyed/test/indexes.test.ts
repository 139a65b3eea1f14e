import {
  DuplicateKeyError,
  GroupIndex,
  KeyedCollection,
  readonlyKeyedView,
  SortedIndex,
  storeOf,
  UniqueIndex,
} from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import {
  CHANGED,
  countSurvivors,
  errorOf,
  expectRefusal,
  range,
} from '../../../tooling/conformance/suite/assertions.js';

const idOf = ({ id }) => id;
const ids = (items) => Array.from(items, idOf).join('');
const DISPOSED = new TypeError(
  'Cannot read an index after dispose: expected one that is still in use',
);

/** Players a to d, with all three indexes. The ranking is b, a, c, d. */
function league(Class = KeyedCollection) {
  const players = new Class(idOf, [
    { id: 'a', email: 'a@x', team: 'red', score: 20 },
    { id: 'b', email: 'b@x', team: 'blue', score: 10 },
    { id: 'c', email: 'c@x', team: 'red', score: 20 },
    { id: 'd', email: 'd@x', team: 'blue', score: 30 },
  ]);
  const ranking = new SortedIndex(players, ({ score }) => score);
  const teams = new GroupIndex(players, ({ team }) => team);
  const byEmail = new UniqueIndex(players, ({ email }) => email);
  const edit = (id, fields) => players.upsert({ ...players.get(id), ...fields });
  const undo = (work) => errorOf(() => players.batch(() => (work(), expect.fail())));
  return { players, ranking, teams, byEmail, edit, undo, red: teams.get('red') };
}

function raiseScores(players) {
  for (const player of players) player.score += 100;
  players.refreshKeys();
}

describe('UniqueIndex', () => {
  it('keeps a user with a taken email out of the collection and of every other index', () => {
    const { players, ranking, red, byEmail, edit } = league();
    const second = { id: 'e', email: 'a@x', team: 'red', score: 1 };
    const fresh = { id: 'f', email: 'f@x' };
    expectRefusal(players, () => players.push(second), new DuplicateKeyError('a@x', byEmail));
    expectRefusal(players, () => players.push(fresh, { ...fresh, id: 'g' }), DuplicateKeyError);
    expectRefusal(players, () => edit('b', { email: 'a@x', score: 99 }), DuplicateKeyError);
    expect([ids(ranking), ids(red), byEmail.get('a@x').id]).toEqual(['bacd', 'ac', 'a']);
    expect(byEmail.has('f@x')).toBe(false);
  });

  it('accepts two users with no email, and finds neither', () => {
    const { players, byEmail } = league();
    expect(players.push({ id: 'e' }, { id: 'f' }, { id: 'g', email: null })).toBe(7);
    expect([byEmail.get(undefined), byEmail.has(null)]).toEqual([undefined, false]);
  });

  it('lets items trade keys through refreshKeys or replaceAll, but not step by step', () => {
    const { players, byEmail } = league();
    const [a, b] = players;
    const traded = [
      { ...a, email: b.email },
      { ...b, email: a.email },
    ];
    expectRefusal(players, () => players.upsertAll(traded), DuplicateKeyError);
    players.replaceAll(traded);
    expect(byEmail.get('a@x').id).toBe('b');
    [traded[0].email, traded[1].email] = ['a@x', 'b@x'];
    players.refreshKeys();
    expect(byEmail.get('a@x').id).toBe('a');
  });

  it('matches keys as a Map does, by normalize, and dates by their time', () => {
    const key = {};
    const date = new Date(5);
    const source = new KeyedCollection(idOf);
    const plain = new UniqueIndex(source, (item) => item.key);
    const folded = new UniqueIndex(source, idOf, { normalize: (id) => id.toLowerCase() });
    source.pushAll([key, NaN, 0, '0', date].map((key, i) => ({ id: 'abcde'[i], key })));
    date.setTime(6);
    expect(ids([key, NaN, -0, '0', new Date(5)].map((key) => plain.get(key)))).toBe('abcde');
    expect([plain.has({}), plain.has(date), folded.get('A').id]).toEqual([false, false, 'a']);
    expectRefusal(source, () => source.push({ id: 'B' }), new DuplicateKeyError('B', folded));
    expect([folded.has(null), source.delete('e'), plain.has(new Date(5))]).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe('SortedIndex', () => {
  it('keeps the old rank of a score that is changed in place, until upsert', () => {
    for (const upserts of [false, true]) {
      const { players, ranking } = league();
      const b = players.get('b');
      b.score = 99;
      if (upserts) players.upsert(b);
      expect([ranking.indexOfKey('b'), ranking.indexOf(b)]).toEqual(upserts ? [3, 3] : [0, 0]);
      expect([players.delete('b'), ids(ranking), ranking.indexOfKey('b')]).toEqual([
        true,
        'acd',
        -1,
      ]);
    }
  });

  it('puts a changed key after its equals, and leaves an equal one in its place', () => {
    const { players, ranking, edit, undo } = league();
    edit('a', { score: 20 });
    players.reverse();
    expect(ids(ranking)).toBe('bacd');
    undo(() => edit('a', { score: 5 }) && edit('a', { score: 20 }));
    expect(ids(ranking)).toBe('bacd');
    edit('b', { score: 20 });
    expect(ids(ranking)).toBe('acbd');
    players.get('d').score = 20;
    players.refreshKeys();
    expect(ids(ranking)).toBe('acbd');
  });

  it('reads no key on changeKey, and then knows the item by its new key', () => {
    const { players, ranking } = league();
    players.get('b').score = 99;
    players.changeKey('b', 'z');
    expect([ranking.indexOfKey('z'), ranking.indexOfKey('b')]).toEqual([0, -1]);
  });

  it('searches by sort key, and leaves out an item that has none', () => {
    const { ranking, edit } = league();
    edit('b', { score: null });
    expect([ranking.indexOfKey('b'), ranking.lowerBound(20), ranking.upperBound(20)]).toEqual([
      -1, 0, 2,
    ]);
    expect(ids([ranking.floor(29), ranking.ceiling(21), ...ranking.range({ lt: 30 })])).toBe(
      'cdac',
    );
  });

  it('takes another kind of key only once no key of the old kind remains', () => {
    const { players, ranking, edit, undo } = league();
    for (const score of ['20', NaN, new Date(20), {}]) {
      expectRefusal(players, () => edit('a', { score }), TypeError);
      expectRefusal(players, () => players.push({ id: 'e', score }), TypeError);
    }
    undo(() => players.replaceAll([{ id: 'e', score: 'high' }]));
    expect(() => ranking.floor('high')).toThrow('the compare option');
    for (const player of players) player.score = new Date(player.score);
    players.refreshKeys();
    expect(ranking.floor(new Date(15)).id).toBe('b');
    players.removeRange(1, 3);
    edit('a', { score: 1n });
    expect(ranking.upperBound(1n)).toBe(1);
    edit('a', { score: undefined });
    edit('a', { score: 'low' });
    expect(ranking.upperBound('low')).toBe(1);
  });

  it('stops an iterator when ranks change, but not when an item is replaced in its place', () => {
    const { players, ranking, edit } = league();
    const iterator = ranking.values();
    iterator.next();
    players.get('d').score = 40;
    players.refreshKeys();
    edit('a', { score: 15 });
    expect([iterator.next().value.score, ranking.lowerBound(40)]).toEqual([15, 3]);
    edit('a', { score: 25 });
    expect(errorOf(() => iterator.next())).toStrictEqual(CHANGED);
  });
});

describe('GroupIndex', () => {
  it('shows the first card that joins a group which was asked for while empty', () => {
    const { players, teams, edit } = league();
    const [green, none] = [teams.get('green'), teams.get(null)];
    expect([green.length, [...teams.keys()].sort()]).toEqual([0, ['blue', 'red']]);
    players.push({ id: 'e', team: 'green' }, { id: 'f', team: null });
    edit('b', { team: 'green' });
    edit('d', { team: undefined });
    expect([ids(green), ids(none), [...teams.keys()].sort()]).toEqual(['be', '', ['green', 'red']]);
  });

  it('goes on showing a group that empties and fills again', () => {
    const { players, red } = league();
    players.clear();
    expect(red.isEmpty).toBe(true);
    players.push({ id: 'e', team: 'red' });
    expect(ids(red)).toBe('e');
  });

  it('moves a card in its group when it moves in the source', () => {
    const { players, red } = league();
    const iterator = red.values();
    players.moveAfter('a', 'b');
    expect(iterator.next().value.id).toBe('a');
    players.moveAfter('a', 'c');
    expect([ids(red), errorOf(() => iterator.next())]).toStrictEqual(['ca', CHANGED]);
  });

  it('names a group as its first item spells it, and a date by the time that it had', () => {
    const date = new Date(5);
    const source = new KeyedCollection(idOf, [
      { id: 'a', date },
      { id: 'A', date: new Date(5) },
    ]);
    const folded = new GroupIndex(source, idOf, { normalize: (id) => id.toLowerCase() });
    const days = new GroupIndex(source, (item) => item.date);
    date.setTime(6);
    days.keys().next().value.setTime(7);
    expect([...days.keys(), ids(days.get(new Date(5)))]).toEqual([new Date(5), 'aA']);
    expect([...folded.keys(), ids(folded.get('A'))]).toEqual(['a', 'aA']);
    source.setAt(0, { id: 'b' });
    source.setAt(0, { id: 'B' });
    expect([...folded.keys()].sort()).toEqual(['A', 'B']);
  });

  it('has keys that fail fast when a group comes or goes, and stay finished', () => {
    for (const change of [{ team: 'green' }, { team: null }]) {
      const { teams, edit } = league();
      const [keys, finished] = [teams.keys(), teams.keys()];
      expect([...finished]).toHaveLength(2);
      edit('a', { team: 'blue' });
      keys.next();
      edit(change.team ? 'b' : 'c', change);
      expect([errorOf(() => keys.next()), finished.next().done]).toStrictEqual([CHANGED, true]);
    }
  });
});

describe('stores', () => {
  function follow(source) {
    const heard = [];
    storeOf(source).subscribe((items) => heard.push(ids(items)));
    return heard;
  }

  it('keep the same snapshot of one column while a card in another is edited', () => {
    const { players, teams, red, edit } = league();
    const [reds, blues] = [storeOf(red), storeOf(teams.get('blue'))];
    const before = [reds.getSnapshot(), blues.getSnapshot()];
    edit('b', { score: 11 });
    players.swap(1, 3);
    players.moveBefore('c', 'd');
    players.refreshKeys();
    expect(reds.getSnapshot()).toBe(before[0]);
    expect(blues.getSnapshot()).toEqual([players.get('d'), players.get('b')]);
  });

  it('run once for each call or batch that changes their own items or order', () => {
    const { players, ranking, red, edit, undo } = league();
    const heard = [follow(red), follow(ranking)];
    players.upsert(players.get('a'));
    players.push({ id: 'e' });
    players.changeKey('c', 'z');
    players.reverse();
    players.batch(() => [edit('b', { team: 'red' }), edit('d', { score: 0 })]);
    undo(() => [players.reverse(), players.clear()]);
    players.get('b').score = 11;
    players.refreshKeys();
    Object.assign(players.get('b'), { score: 50, team: 'blue' });
    players.refreshKeys();
    expect(heard).toEqual([
      ['ac', 'ac', 'ca', 'cba', 'ca'],
      ['bacd', 'bacd', 'dbac', 'dacb'],
    ]);
  });

  it('are current inside a batch, and give the old array back once it is undone', () => {
    const { players, ranking, red, edit, undo } = league();
    for (const source of [ranking, red]) {
      const { getSnapshot } = storeOf(source);
      const before = getSnapshot();
      let heard;
      undo(() => {
        edit('c', { score: 21 });
        players.delete('a');
        heard = follow(source);
        heard.push(ids(getSnapshot()));
      });
      expect(getSnapshot()).toBe(before);
      expect(heard).toEqual(source === red ? ['c', 'c', 'ac'] : ['bcd', 'bcd', 'bacd']);
    }
  });

  it('fall silent when their index is disposed of, and do not disturb the source', () => {
    const { players, ranking, teams, red } = league();
    const [store, heard] = [storeOf(ranking), follow(red)];
    teams.dispose();
    ranking.dispose();
    players.delete('a');
    expect([heard, errorOf(store.getSnapshot)]).toStrictEqual([['ac'], DISPOSED]);
  });
});

describe('every index', () => {
  const CLASSES = [UniqueIndex, GroupIndex, SortedIndex];

  it.each(CLASSES)('refuses bad arguments: %o', (Index) => {
    const source = new KeyedCollection(idOf);
    for (const bad of [undefined, [], readonlyKeyedView(source)]) {
      expect(() => new Index(bad, idOf)).toThrow(/^Cannot index .*: expected a KeyedCollection$/);
    }
    for (const args of [['id'], [idOf, { by: idOf }], [idOf, { normalize: 1, compare: 1 }]]) {
      expectRefusal(source, () => new Index(source, ...args), TypeError);
    }
  });

  it.each([
    [UniqueIndex, 'keyOf'],
    [GroupIndex, 'groupOf'],
    [SortedIndex, 'by'],
  ])('names the function that %o was not given', (Index, name) => {
    expect(() => new Index(new KeyedCollection(idOf), 'id')).toThrow(
      `Cannot use "id" as ${name}: expected a function`,
    );
  });

  it.each([
    ['a clear', (players) => players.clear()],
    ['a new group', (players) => players.push({ id: 'e', email: 'e@x', team: 'green', score: 1 })],
    ['a group that emptied', (players) => players.removeWhere(({ team }) => team === 'red')],
    ['new scores in the same order', (players) => raiseScores(players)],
  ])('is as it was once %s is undone', (_, work) => {
    const { players, ranking, teams, byEmail, undo } = league();
    undo(() => work(players));
    expect([...teams.keys()].sort()).toEqual(['blue', 'red']);
    expect([ids(teams.get('red')), ids(ranking.range({ lte: 20 }))]).toEqual(['ac', 'bac']);
    expect(['a@x', 'd@x', 'e@x'].map((email) => byEmail.has(email))).toEqual([true, true, false]);
  });

  it('attaches nothing if the items break it, or if its function edits them', () => {
    const { players } = league();
    expect(() => new UniqueIndex(players, ({ team }) => team)).toThrow(DuplicateKeyError);
    expect(() => new SortedIndex(players, ({ team }) => team === 'red')).toThrow(TypeError);
    expect(errorOf(() => new GroupIndex(players, () => players.pop()))).toStrictEqual(CHANGED);
    expect([players.push({ id: 'e', team: 'red' }, { id: 'f', team: 'red' })]).toEqual([2]);
  });

  it.each(CLASSES)('refuses an edit during which its function edits the source: %o', (Index) => {
    const { players, ranking, red } = league();
    new Index(players, ({ id }) => (id === 'e' && players.delete('a'), id));
    expect(errorOf(() => players.push({ id: 'e', team: 'red', score: 1 }))).toStrictEqual(CHANGED);
    expect([ids(players), ids(ranking), ids(red)]).toEqual(['bcd', 'bcd', 'c']);
  });

  it('is current for hooks after super, for listeners, and inside a batch', () => {
    const seen = [];
    const look = () => seen.push(`${ids(ranking)} ${ids(red)} ${byEmail.has('e@x')}`);
    class Hooked extends KeyedCollection {
      insertItems(index, items) {
        super.insertItems(index, items);
        look();
      }
    }
    const { players, ranking, red, byEmail } = league(Hooked);
    players.subscribe(look);
    players.batch(() => [
      players.unshift({ id: 'e', email: 'e@x', team: 'red', score: 1 }),
      look(),
    ]);
    expect(seen).toEqual(Array(3).fill('ebacd eac true'));
  });

  it.each(CLASSES)('cannot be made or disposed of in a batch or a hook: %o', (Index) => {
    let during;
    class Hooked extends KeyedCollection {
      clearItems() {
        during();
      }
    }
    const { players } = league(Hooked);
    const index = new Index(players, idOf);
    for (during of [() => new Index(players, idOf), () => index.dispose()]) {
      expectRefusal(players, () => players.batch(during), TypeError);
      expectRefusal(players, () => players.clear(), TypeError);
    }
  });

  it('stops at dispose, which may be repeated, and leaves the others running', () => {
    const { players, ranking, teams, byEmail, red } = league();
    const [iterator, keys] = [red.values(), teams.keys()];
    byEmail.dispose();
    byEmail.dispose();
    players.push({ id: 'e', email: 'a@x', team: 'red' });
    expect(ids(red)).toBe('ace');
    teams.dispose();
    ranking.dispose();
    players.push({ id: 'f', score: 'no number' });
    for (const read of [
      () => byEmail.get('a@x'),
      () => byEmail.has(null),
      () => teams.get('red'),
      () => teams.keys(),
      () => keys.next(),
      () => red.length,
      () => iterator.next(),
      () => ranking.toArray(),
      () => ranking.indexOfKey('a'),
      () => ranking.lowerBound(1),
      () => storeOf(ranking),
    ]) {
      expect(errorOf(read)).toStrictEqual(DISPOSED);
    }
  });

  it('is not copied by clone', () => {
    const { players, ranking } = league();
    expect([players.clone().push({ id: 'e', email: 'a@x' }), ranking.length]).toEqual([5, 4]);
  });

  it('follows a collection that shrinks to a few of its thousands of items', () => {
    const source = new KeyedCollection(
      idOf,
      range(3000).map((id) => ({ id })),
    );
    const indexes = CLASSES.map(
      (Index) =>
        new Index(source, ({ id }) => (id === 2500 ? null : Index === GroupIndex ? id % 3 : -id)),
    );
    source.removeWhere(({ id }) => id % 500 > 0);
    source.insert(1, { id: 3 });
    source.delete(1000);
    source.delete(2500);
    const [unique, groups, sorted] = indexes;
    expect([unique.get(-2000).id, unique.has(-1000), sorted.indexOfKey(500)]).toEqual([
      2000,
      false,
      2,
    ]);
    expect(groups.get(0).map(idOf)).toEqual([0, 3, 1500]);
  });

  it.each([
    ['delete', (source) => source.removeRange(0, 299)],
    ['upsert', (source) => source.upsertAll(range(299).map((id) => ({ id })))],
    ['clear', (source) => source.clear()],
    ['dispose', (source, indexes) => [indexes.forEach((index) => index.dispose()), source.clear()]],
  ])('lets go of items, their keys and their emptied groups on %s', async (_, remove) => {
    const source = new KeyedCollection(idOf);
    const self = (item) => item.key;
    const indexes = [
      new UniqueIndex(source, self),
      new GroupIndex(source, self),
      new GroupIndex(source, self, { normalize: () => 0 }),
      new SortedIndex(source, self, { compare: (a, b) => a.id - b.id }),
    ];
    source.pushAll(range(300).map((id) => ({ id, key: { id } })));
    const group = indexes[2].get({});
    const references = source
      .slice(0, 299)
      .flatMap((item) => [new WeakRef(item), new WeakRef(item.key)]);
    remove(source, indexes);
    expect(await countSurvivors(references)).toBe(0);
    expect([indexes, group]).toHaveLength(2);
  });
});
