import {
  batchAll,
  DuplicateKeyError,
  KeyedCollection,
  Query,
  readonlyKeyedView,
  Replica,
  select,
  storeOf,
  UniqueIndex,
} from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import {
  errorOf,
  expectRefusal,
  range,
  undone,
} from '../../../tooling/conformance/suite/assertions.js';
import { isSame, withDice } from './dice.js';
import {
  attempt,
  editAtRandom,
  idOf,
  insert,
  makeBoard,
  move,
  order,
  overWire,
  place,
  remove,
  rows,
  set,
} from './replicas.js';

const [A, B, C, X, Y] = rows('abcxy');

it.each([
  ['push', (c) => c.push(X), [insert(X, place(null, 3))]],
  [
    'insertRange',
    (c) => c.insertRange(1, [X, Y]),
    [insert(X, place('b', 1)), insert(Y, place('b', 2))],
  ],
  ['upsert', (c) => c.upsert({ id: 'b', n: 1 }), [set(B, { id: 'b', n: 1 })]],
  ['delete', (c) => c.delete('b'), [remove(B, place('c', 1))]],
  ['moveBefore', (c) => c.moveBefore('c', 'a'), [move('c', place(null, 2), place('a', 0))]],
  ['move', (c) => c.move(0, 2), [move('a', place('b', 0), place(null, 2))]],
  [
    'setAt with another key',
    (c) => c.setAt(1, X),
    [remove(B, place('c', 1)), insert(X, place('c', 1))],
  ],
  ['splice', (c) => c.splice(2, 1, X), [remove(C, place(null, 2)), insert(X, place(null, 2))]],
])('records %s by key', (_, edit, patch) => {
  const { cards, patches, origins, board } = makeBoard('abc');
  edit(cards);
  expect([patches, origins, board.pending]).toStrictEqual([[patch], ['local'], []]);
});

/** Plays an edit on an array by its positions, and tells whether its places were true. */
function play(items, edit) {
  const isAt = ({ before, index }) =>
    items[index]?.id === edit.key && (items[index + 1]?.id ?? null) === before;
  if (edit.type === 'set') {
    const index = items.findIndex(({ id }) => id === edit.key);
    return items.splice(index, 1, edit.item)[0] === edit.previous;
  }
  const [from, to] = { insert: [null, edit.at], remove: [edit.at], move: [edit.from, edit.to] }[
    edit.type
  ];
  if (from && !isAt(from)) return false;
  const item = from ? items.splice(from.index, 1)[0] : edit.item;
  if (to) items.splice(to.index, 0, item);
  return (!to || isAt(to)) && (edit.type === 'move' ? from.index !== to.index : item === edit.item);
}

it('records any edits so that each place is true at its moment, and a copy stays equal', () => {
  const types = new Set();
  withDice(31, 25, (roll) => {
    const { cards, board, patches } = makeBoard();
    const copies = [overWire, structuredClone].map((send) => ({ send, ...makeBoard() }));
    const played = [];
    const asHeard = [];
    board.subscribe((patch) => asHeard.push(JSON.stringify(patch)));
    function step(depth) {
      if (depth > 2 || roll(4) > 0) return editAtRandom(cards, roll);
      cards.batch(() => {
        for (let left = roll(4); left > 0; left--) {
          if (roll(2)) attempt(() => step(depth + 1));
          else step(depth + 1);
        }
      });
    }
    for (let left = 80; left > 0; left--) {
      const count = patches.length;
      attempt(() => step(0));
      for (const patch of patches.slice(count)) {
        if (!patch.every((edit) => types.add(edit.type) && play(played, edit))) {
          expect.fail(`A place is wrong in ${JSON.stringify(patch)}`);
        }
        for (const copy of copies) copy.board.receive(copy.send(patch));
      }
      expect(patches.length - count <= 1 && isSame(played, cards.toArray())).toBe(true);
    }
    for (const copy of copies) expect(copy.cards.toArray()).toEqual(played);
    expect(patches.map((patch) => patch.length > 0 && JSON.stringify(patch))).toEqual(asHeard);
  });
  expect(types.size).toBe(4);
});

it('records every new order of five rows as moves of only rows that changed their position', () => {
  const orders = (left) =>
    left ? [...left].flatMap((id) => orders(left.replace(id, '')).map((rest) => id + rest)) : [''];
  const edits = [
    ...orders('abcde').map((ids) => (c) => c.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))),
    ...range(25).map((n) => (c) => c.swap(n % 5, Math.floor(n / 5))),
    ...range(6).map((start) => (c) => c.reverse({ start })),
  ];
  for (const edit of edits) {
    const { cards, patches } = makeBoard('abcde');
    const played = cards.toArray();
    edit(cards);
    const moved = patches
      .flat()
      .map((each) => each.type === 'move' && play(played, each) && each.key);
    const changed = [...'abcde'].filter((id, index) => cards.keyAt(index) !== id);
    expect(changed, order(cards)).toEqual(expect.arrayContaining(moved));
    expect([new Set(moved).size, order(played)]).toEqual([moved.length, order(cards)]);
  }
});

it.each([
  ['bcdea', [move('a', place('b', 0), place(null, 4))]],
  ['eabcd', [move('e', place(null, 4), place('a', 0))]],
])('records a sort into %s as the one move that it needs', (ids, patch) => {
  const { cards, patches } = makeBoard('abcde');
  cards.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  expect(patches).toEqual([patch]);
});

it('reads as few keys to record an edit, or to rebase it, among many rows as among few', () => {
  const [few, many] = [10, 10_000].map((length) => {
    let reads = 0;
    const counted = (value) => (reads++, value);
    const cards = new KeyedCollection(counted, range(length), { normalize: counted });
    const board = new Replica({ cards }, { optimistic: true });
    reads = 0;
    cards.insert(3, -1);
    cards.move(1, length - 2);
    cards.delete(5);
    board.receive([{ ...insert({ id: -2 }, place(7, 7)), item: -2 }]);
    return reads;
  });
  expect(many).toBe(few);
});

describe('a batch on one collection', () => {
  it('is a batch on all, and one patch', () => {
    const { cards, columns, board, patches } = makeBoard('a');
    undone(cards, () => columns.push(X));
    undone(board, () => (cards.clear(), columns.push(X)));
    expect([order(cards), order(columns), patches]).toEqual(['a', '', []]);
    const both = () => (columns.push(cards.pop()), cards.push(columns.pop()));
    expect(columns.batch(() => (batchAll([cards, columns], both), board.batch(both)))).toBe(1);
    expect(patches.map(({ length }) => length)).toEqual([8]);
  });

  it.each([
    ['splice', (cards) => cards.splice(0, 1, X, X)],
    ['replaceAll', (cards) => cards.replaceAll([X, X])],
    ['reconcile', (cards) => cards.reconcile([X, Y])],
  ])('may be a %s, which then undoes what its hooks did to another', (_, edit) => {
    class Cards extends KeyedCollection {
      insertItems(index, items) {
        columns.push(Y);
        super.insertItems(index, [...items, X]);
      }
    }
    const { cards, columns, patches } = makeBoard('a', { Cards });
    expectRefusal(cards, () => edit(cards), DuplicateKeyError);
    expect([order(columns), patches]).toEqual(['', []]);
  });

  it('may be made by the listener of another', () => {
    const { cards, columns, patches } = makeBoard();
    cards.subscribe(() => columns.batch(() => (columns.push(X), columns.push(Y))));
    cards.push(A);
    expect(patches.map((patch) => patch.map(({ key }) => key))).toEqual([['a'], ['x', 'y']]);
  });

  it('leaves out what an inner batch undid', () => {
    const { cards, columns, patches } = makeBoard();
    cards.batch(() => {
      undone(columns, () => cards.push(B));
      cards.push(A);
      undone(cards, () => (cards.push(C), columns.push(X)));
    });
    expect(patches).toEqual([[insert(A)]]);
  });

  it('may take in a collection that is in no replica, or in another', () => {
    const [one, two, loose] = [makeBoard(), makeBoard(), new KeyedCollection(idOf)];
    const all = [one.cards, two.cards, loose];
    const work = () => [...all, one.columns].forEach((each) => each.push(A));
    errorOf(() => batchAll(all, () => (work(), expect.fail())));
    batchAll(all, work);
    expect([one, two].map(({ patches }) => patches.map(({ length }) => length))).toEqual([
      [2],
      [1],
    ]);
  });
});

it('puts what a hook does to a second collection in the same patch, and what a listener does in the next', () => {
  class Cards extends KeyedCollection {
    removeItems(indices) {
      columns.push(X);
      super.removeItems(indices);
    }
  }
  const { cards, columns, patches } = makeBoard('a', { Cards });
  cards.subscribe(() => columns.push(Y));
  cards.delete('a');
  expect(patches.map((patch) => patch.map(({ key }) => key))).toEqual([['x', 'a'], ['y']]);
});

it('makes no patch of a call that is refused, or that changes nothing', () => {
  const { cards, board, patches } = makeBoard([{ id: 'a', badge: 1 }]);
  new UniqueIndex(cards, ({ badge }) => badge);
  expectRefusal(cards, () => cards.push({ id: 'a' }), DuplicateKeyError);
  expectRefusal(cards, () => cards.push({ id: 'b', badge: 1 }), DuplicateKeyError);
  cards.reconcile(overWire(cards));
  cards.move(0, 0);
  cards.delete('x');
  board.batch(() => {});
  expect(patches).toEqual([]);
});

it('records the keys that it should after a move to smaller storage', () => {
  const { cards, patches } = makeBoard(range(5000).map((id) => ({ id })));
  cards.removeRange(0, 4998);
  cards.delete(4998);
  expect(patches[0].map(({ key }) => key)).toEqual(range(4998));
  expect(patches.slice(1)).toEqual([[remove({ id: 4998 }, place(4999, 0))]]);
});

describe('a listener', () => {
  it('runs with the stores, after the listeners of the collections', () => {
    const { cards, board } = makeBoard();
    const log = [];
    board.subscribe(() => log.push('replica'));
    storeOf(cards).subscribe(Number, () => log.push('invalidate'));
    cards.subscribe(() => log.push('event'));
    cards.push(A);
    expect(log).toEqual(['event', 'invalidate', 'replica']);
  });

  it('may edit, confirm and receive, and every listener hears in the order of the edits', () => {
    const { cards, columns, board } = makeBoard('', { optimistic: true });
    const heard = [[], []];
    const note = (log, patch, origin) => log.push(`${origin} ${patch.at(-1).key}`);
    board.subscribe((patch, origin) => {
      if (patch[0].key === 'a') {
        board.confirm(patch);
        board.receive([insert(B)]);
        columns.push(C);
      }
      note(heard[0], patch, origin);
    });
    board.subscribe((patch, origin) => note(heard[1], patch, origin));
    cards.push(A);
    expect(heard).toEqual(Array(2).fill(['local a', 'remote b', 'local c']));
  });

  it('hears of its edit of another collection only once every listener has heard of the first', () => {
    const { cards, columns, board } = makeBoard();
    const heard = [];
    board.subscribe(([{ key }]) => (key === 'a' && columns.push(B), heard.push(`first ${key}`)));
    board.subscribe(([{ key }]) => heard.push(`second ${key}`));
    cards.push(A);
    expect(heard).toEqual(['first a', 'second a', 'first b', 'second b']);
  });

  it('hears of its own edit of another collection, though it is the only listener', () => {
    const [cards, columns] = [new KeyedCollection(idOf), new KeyedCollection(idOf)];
    const heard = [];
    new Replica({ cards, columns }).subscribe(([{ key }]) => {
      if (key === 'a') columns.push(B);
      heard.push(key);
    });
    cards.push(A);
    expect(heard).toEqual(['a', 'b']);
  });

  it('may dispose of the replica, and then no other hears', () => {
    const { cards, board } = makeBoard();
    const heard = [];
    board.subscribe(() => board.dispose());
    board.subscribe((patch) => heard.push(patch));
    cards.push(A);
    expect([order(cards), heard]).toEqual(['a', []]);
  });

  it('hears in order when a store’s subscriber edits before its turn', () => {
    const [cards, columns] = [new KeyedCollection(idOf), new KeyedCollection(idOf)];
    const board = new Replica({ cards, columns });
    select(cards, order).subscribe((ids) => ids === 'a' && (columns.push(B), cards.push(C)));
    const heard = [];
    board.subscribe(([{ key }]) => heard.push(key));
    cards.push(A);
    expect(heard).toEqual(['a', 'b', 'c']);
  });

  it('undoes nothing if it throws, and the others still hear, then and later', () => {
    const { cards, board } = makeBoard();
    const heard = [];
    const stop = board.subscribe(() => expect.fail('broken'));
    board.subscribe(([{ key }]) => heard.push(key));
    expect(() => cards.push(A)).toThrow('broken');
    stop();
    stop();
    cards.push(B);
    expect([order(cards), heard]).toEqual(['ab', ['a', 'b']]);
  });

  it('hears no patch that closed before it came, and none after it has left', () => {
    const cards = new KeyedCollection(idOf);
    const board = new Replica({ cards });
    const heard = [];
    const listen = (name) => board.subscribe(([{ key }]) => heard.push(name + key));
    const stopFirst = board.subscribe(
      () => (stopFirst(), stopSecond(), (stopLate = listen('late '))),
    );
    const stopSecond = listen('second ');
    let stopLate;
    cards.push(A);
    cards.push(B);
    stopLate();
    cards.push(C);
    listen('again ');
    cards.push(X);
    expect(heard).toEqual(['late b', 'again x']);
  });

  it('must be a function', () => {
    expect(() => makeBoard().board.subscribe(7)).toThrow('Cannot use 7 as a listener');
  });
});

describe('items are values, so', () => {
  it.each([
    ['upsert', (cards) => cards.upsert(cards.get('a')), 'store "a" again'],
    ['setAt', (cards) => cards.setAt(0, cards.get('a')), 'store "a" again'],
    ['upsertAll', (cards) => cards.upsertAll([X, cards.get('a')]), 'store "a" again'],
    ['changeKey', (cards) => cards.changeKey('a', 'x'), 'change a key'],
    ['refreshKeys', (cards) => cards.refreshKeys(), 'refresh the keys'],
  ])('%s says to store a copy', (_, edit, action) => {
    const cards = new KeyedCollection(idOf, rows('a'), { setKey: (row, id) => (row.id = id) });
    const board = new Replica({ cards }, { optimistic: true });
    const message = `Cannot ${action} in a Replica: expected you to store a copy of the item`;
    expectRefusal(cards, () => edit(cards), new TypeError(message));
    expect([order(cards), [...cards.keys()], board.pending]).toEqual(['a', ['a'], []]);
  });

  it('a primitive is never refused', () => {
    const tags = new KeyedCollection((tag) => tag, ['a']);
    new Replica({ tags });
    expect(tags.upsert('a')).toBe('a');
  });
});

describe('a collection', () => {
  it('is in one replica at a time, under one name, and a refusal takes in none', () => {
    const { cards } = makeBoard();
    const free = new KeyedCollection(idOf);
    for (const taken of [cards, free]) {
      expect(errorOf(() => new Replica({ free, taken }))).toStrictEqual(
        new TypeError(
          'Cannot use collection "taken" twice: expected it to be in one Replica, under one name',
        ),
      );
    }
    expect(new Replica({ free }).pending).toEqual([]);
  });

  it('must be a KeyedCollection, by name, with no batch open', () => {
    const cards = new KeyedCollection(idOf);
    for (const bad of [new Query(cards), readonlyKeyedView(cards), new Map(), null]) {
      expect(() => new Replica({ cards, bad })).toThrow(
        'as collection "bad": expected a KeyedCollection',
      );
    }
    for (const bad of [cards, [cards], undefined]) {
      expect(() => new Replica(bad)).toThrow('expected an object of collections by name');
    }
    expect(() => new Replica({ cards }, { optimistic: 1 })).toThrow('option "optimistic"');
    expect(() => cards.batch(() => new Replica({ cards }))).toThrow(
      'Cannot make a Replica in a batch or a hook: expected no edit under way',
    );
    expect(new Replica({ cards }).isApplying).toBe(false);
  });

  it('is freed by dispose, with its items as they are shown', () => {
    const { cards, columns, board, patches } = makeBoard('a', { optimistic: true });
    cards.push(B);
    expect(() => cards.batch(() => board.dispose())).toThrow(
      'Cannot dispose of a Replica in a batch',
    );
    board.dispose();
    board.dispose();
    cards.upsert(B);
    cards.refreshKeys();
    undone(cards, () => columns.push(X));
    expect([order(cards), order(columns), patches.length, board.pending]).toEqual([
      'ab',
      'x',
      1,
      [],
    ]);
    const next = new Replica({ cards }, { optimistic: true });
    board.dispose();
    cards.pop();
    expect(next.pending).toHaveLength(1);
    for (const [name, argument] of Object.entries({
      apply: [],
      receive: [],
      batch: Number,
      subscribe: Number,
      reject: patches[0],
    })) {
      expect(() => board[name](argument), name).toThrow('Cannot use a Replica after dispose');
    }
  });
});
