import { readFileSync } from 'node:fs';
import { DuplicateKeyError, KeyedCollection, Replica, UniqueIndex } from '@coll/keyed';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import {
  deepFreeze,
  errorOf,
  expectRefusal,
  undone,
} from '../../../tooling/conformance/suite/assertions.js';
import { isSame } from './dice.js';
import {
  Guarded,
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

const [A, B, X] = rows('abx');
const ANYWHERE = place(null, 0);

describe('the stored sample', () => {
  const sample = JSON.parse(readFileSync(new URL('samples/patches.json', import.meta.url), 'utf8'));

  it('still applies', () => {
    const { cards, columns, board } = makeBoard();
    for (const patch of deepFreeze(sample)) board.receive(patch);
    expect(overWire({ cards, columns })).toEqual({
      cards: [
        { id: 'a', title: 'Plan', tags: ['big'] },
        { id: 'c', title: 'Café ☕' },
      ],
      columns: [{ id: 1, name: 'To do' }],
    });
  });

  it('is still what those edits record', () => {
    const { cards, columns, board, patches } = makeBoard();
    board.batch(() => {
      columns.push({ id: 1, name: 'To do' });
      cards.push({ id: 'a', title: 'Plan', due: 'Friday' });
    });
    cards.unshift({ id: 'b', title: 'Build' }, { id: 'c', title: 'Café ☕' });
    cards.upsert({ id: 'a', title: 'Plan', tags: ['big'] });
    cards.moveBefore('a', 'b');
    cards.delete('b');
    expect(patches).toStrictEqual(sample);
  });
});

describe.each([
  ['apply', 'local'],
  ['receive', 'remote'],
])('%s', (method, origin) => {
  it.each([
    ['an insert before a key, whatever its index', insert(X, place('b', 9)), 'axbc'],
    ['an insert at the end, whatever its index', insert(X, place(null, 0)), 'abcx'],
    ['an insert before a key that has gone', insert(X, place('z', 2)), 'abxc'],
    ['an insert before a key that has gone, past the end', insert(X, place('z', 9)), 'abcx'],
    ['an insert of a key that is there', insert({ id: 'b', n: 1 }, place('a', 0)), 'abc'],
    ['a removal, whatever its item and place', remove({ id: 'b', n: 1 }, place('a', 0)), 'ac'],
    ['a move up', move('c', ANYWHERE, place('b', 0)), 'acb'],
    ['a move down', move('a', ANYWHERE, place('c', 0)), 'bac'],
    ['a move to the end', move('a', ANYWHERE, place(null, 0)), 'bca'],
    ['a move before a key that has gone', move('a', ANYWHERE, place('z', 1)), 'bac'],
    ['a move before a key that has gone, past the end', move('a', ANYWHERE, place('z', 3)), 'bca'],
    [
      'an edit with fields that it does not know',
      { ...insert(X, { ...ANYWHERE, n: 1 }), by: 7 },
      'abcx',
    ],
  ])('makes %s', (_, edit, ids) => {
    const { cards, board, origins } = makeBoard('abc');
    board[method](deepFreeze([edit]));
    expect([order(cards), origins]).toEqual([ids, [origin]]);
    if (edit.type === 'insert') expect(cards.get(edit.key)).toBe(edit.item);
  });

  it('skips edits of a key that is not there, and those that would change nothing', () => {
    const { cards, board, patches } = makeBoard([A, B, { id: 'c', n: 1 }], { Cards: Guarded });
    board[method]([]);
    board[method]([
      remove(X),
      set(X, { id: 'x', n: 1 }),
      move('x', ANYWHERE, place('a', 0)),
      insert(A),
      set(A, A),
      set({ id: 'c' }, cards.get('c')),
      set({ id: 'c', n: 0 }, { id: 'c', n: 1 }),
      move('a', ANYWHERE, place('b', 0)),
      move('a', ANYWHERE, place('a', 2)),
      move('c', ANYWHERE, place(null, 0)),
    ]);
    expect([order(cards), patches, cards.calls]).toEqual(['abc', [], []]);
  });

  it('does not call move for a row that is in its place', () => {
    const { cards, board } = makeBoard('ab');
    const spy = vi.spyOn(cards, 'move');
    board[method]([move('a', ANYWHERE, place('b', 0)), move('a', ANYWHERE, place(null, 1))]);
    expect(spy.mock.calls).toEqual([[0, 1]]);
  });

  it('pays no heed to a previous item in an insert', () => {
    const { cards, board } = makeBoard([{ id: 'a', n: 1 }]);
    board[method]([{ ...insert(A), previous: B }]);
    expect(cards.get('a')).toBe(A);
  });

  it('is one batch through the hooks, and reports what it really did', () => {
    const { cards, board, patches } = makeBoard('ab', { Cards: Guarded });
    const batches = [];
    cards.subscribeBatch((changes) => batches.push(changes.length));
    const [a, b] = [A, B].map((row) => ({ ...row, n: 1 }));
    board[method]([insert(X, place('z', 9)), insert(a), remove(b)]);
    expect([cards.calls, batches]).toEqual([['insertItems', 'setItem', 'removeItems'], [3]]);
    expect(patches).toEqual([[insert(X, place(null, 2)), set(A, a), remove(B, place('x', 1))]]);
  });

  it.each([
    ['a hook', { id: 'y', bad: true }, RangeError],
    ['an index', { id: 'y', badge: 1 }, DuplicateKeyError],
  ])('changes nothing, not even pending, if %s refuses', (_, item, Refusal) => {
    const made = makeBoard([{ id: 'a', badge: 1 }], { Cards: Guarded, optimistic: true });
    const { cards, columns, board, patches, origins } = made;
    new UniqueIndex(cards, ({ badge }) => badge);
    cards.push(B);
    const [items, pending] = [cards.toArray(), [...board.pending]];
    const patch = [{ ...insert(X), collection: 'columns' }, insert(X), insert(item)];
    expect(() => board[method](patch)).toThrow(Refusal);
    expect([isSame(cards.toArray(), items), isSame(board.pending, pending)]).toEqual([true, true]);
    expect([columns.length, patches.length, board.isApplying]).toEqual([0, 1, false]);
    cards.pop();
    expect(origins).toEqual(['local', 'local']);
  });

  it('is applying in the hooks, and no longer for those who hear of it', () => {
    const seen = [];
    class Cards extends KeyedCollection {
      insertItems(index, items) {
        seen.push(board.isApplying);
        super.insertItems(index, items);
      }
    }
    const { cards, board } = makeBoard('', { Cards });
    cards.push(A);
    cards.subscribe(() => seen.push(board.isApplying));
    board.subscribe(() => seen.push(board.isApplying));
    board[method]([insert(X)]);
    expect(seen).toEqual([false, true, false, false]);
  });
});

it('applies inside a batch as a part of it', () => {
  const { cards, board, patches } = makeBoard();
  undone(board, () => board.apply([insert(X)]));
  board.batch(() => (board.apply([insert(A)]), cards.push(B)));
  expect(patches).toEqual([[insert(A), insert(B, place(null, 1))]]);
});

it('matches keys as the collection does', () => {
  const days = new KeyedCollection(idOf, [{ id: [1, 2] }], { normalize: String });
  new Replica({ cards: days }).receive([insert({ id: [1, 1] }, place([1, 2], 9))].map(overWire));
  expect([...days.keys()].join(' ')).toBe('1,1 1,2');
});

describe('a set', () => {
  /** What is stored afterwards, and the edit's item. Every item has the one key. */
  function after(stored, previous, item) {
    const cards = new KeyedCollection(() => 0, [deepFreeze(stored)]);
    new Replica({ cards }).receive([{ type: 'set', collection: 'cards', key: 0, item, previous }]);
    return cards.get(0);
  }
  class Card {
    n = 1;
  }

  it.each([
    ['equals the previous one', { a: [{ b: 1 }] }, { a: [{ b: 1 }] }],
    [
      'differs only by fields that hold undefined',
      { a: [{ b: undefined }] },
      { a: [{}], c: undefined },
    ],
    ['has an equal date', { a: new Date(1) }, { a: new Date(1) }],
    ['is no plain object', new Card(), { n: 2 }],
    ['is an array', [1], [2]],
    ['is plain, but the previous one is not', { a: 1 }, new Card()],
    ['is plain, but the previous one is null', { a: 1 }, null],
  ])('stores its very item if the stored one %s', (_, stored, previous) => {
    const item = { z: 1 };
    expect(after(stored, previous, item)).toBe(item);
  });

  it.each([[new Card()], [[1]], [7]])(
    'stores %o, which is no plain object, whatever is there',
    (item) => {
      expect(after({ a: 1 }, { a: 2 }, item)).toBe(item);
    },
  );

  it.each([
    [
      'writes the fields that it changed',
      { a: 1, b: 5 },
      { a: 1, b: 1 },
      { a: 2, b: 1 },
      { a: 2, b: 5 },
    ],
    ['wins a field that both changed', { a: 5, b: 5 }, { a: 1 }, { a: 2 }, { a: 2, b: 5 }],
    ['adds and deletes fields', { a: 5, b: 5 }, { a: 1 }, { c: 2 }, { b: 5, c: 2 }],
    [
      'deletes a field that it left undefined',
      { a: 5, b: 5 },
      { a: 1 },
      { a: undefined },
      { b: 5 },
    ],
    [
      'leaves alone a field that was undefined all along',
      { a: 5 },
      { a: undefined },
      { b: 1 },
      { a: 5, b: 1 },
    ],
    ['brings back no field that it left alone', {}, { a: [1] }, { a: [1], b: 1 }, { b: 1 }],
    [
      'merges only the top level',
      { a: { x: 5, y: 5 } },
      { a: { x: 1 } },
      { a: { x: 2 } },
      { a: { x: 2 } },
    ],
    ['tells null from absent', { a: 5 }, {}, { a: null }, { a: null }],
    [
      'tells a nested field from its absence',
      { a: 5 },
      { a: {} },
      { a: { b: 1 } },
      { a: { b: 1 } },
    ],
    [
      'deletes a field that is named as an inherited one',
      { a: 5, valueOf: 1 },
      { valueOf: 1 },
      {},
      { a: 5 },
    ],
  ])('%s, in a copy of an item that has changed meanwhile', (_, stored, previous, item, merged) => {
    expect(after(stored, previous, item)).toStrictEqual(merged);
  });

  it('merges in a field that can be written and deleted like any other', () => {
    expect(Object.getOwnPropertyDescriptors(after({ a: 5 }, {}, { b: 1 }))).toEqual(
      Object.getOwnPropertyDescriptors({ a: 5, b: 1 }),
    );
  });

  it.each([
    ['{"a":5}', '{}', '{"__proto__":{"x":1}}', '{"a":5,"__proto__":{"x":1}}'],
    ['{"a":5}', '{}', '{"__proto__":{}}', '{"a":5,"__proto__":{}}'],
    ['{"a":5,"__proto__":{}}', '{"__proto__":{}}', '{}', '{"a":5}'],
    ['{"__proto__":{}}', '{}', '{"b":1}', '{"__proto__":{},"b":1}'],
  ])('takes __proto__ for data: %s, edited from %s to %s', (stored, previous, item, expected) => {
    const merged = after(...[stored, previous, item].map((text) => JSON.parse(text)));
    expect(JSON.stringify(merged)).toBe(expected);
    expect([Object.getPrototypeOf(merged) === Object.prototype, {}.x]).toEqual([true, undefined]);
  });
});

describe('a patch that is malformed', () => {
  const GOOD = [
    insert(X, place('a', 0)),
    remove(A),
    set(B, { id: 'b', n: 1 }),
    move('b', ANYWHERE, place('a', 0)),
  ];
  const TYPE = 'an object whose type is insert, remove, set or move';
  const PLACE = 'a place, with a key or null as before, and an index from 0';

  /** Gives a patch to each call that takes one. It returns their errors, and checks that those changed nothing. */
  function errorsFor(patch) {
    return ['apply', 'receive', 'confirm'].map((method) => {
      const { cards, board, patches } = makeBoard('ab', { optimistic: true });
      cards.push({ id: 'mine' });
      const items = cards.toArray();
      try {
        board[method](...(method === 'confirm' ? [patches[0], patch] : [patch]));
      } catch (error) {
        const isIntact = isSame(cards.toArray(), items) && isSame(board.pending, patches);
        expect([isIntact, patches.length]).toEqual([true, 1]);
        return `${error.name}: ${error.message}`;
      }
      expect([...cards.keys()]).toEqual(cards.map(idOf));
    });
  }

  it.each([
    [null, TYPE],
    [{ ...GOOD[0], type: 'rekey' }, TYPE],
    [
      { ...GOOD[0], collection: 'constructor' },
      'one of the collections cards, columns, not "constructor"',
    ],
    [{ ...GOOD[3], key: null }, 'a key'],
    [{ ...GOOD[0], key: 'y' }, 'an item whose key is "y"'],
    [{ ...GOOD[2], item: A }, 'an item whose key is "b"'],
    [{ ...GOOD[0], item: null }, 'an item and keys that its collection can read'],
    [{ ...GOOD[0], at: { index: 0 } }, PLACE],
    [{ ...GOOD[0], at: null }, PLACE],
    ...[-1, 0.5, '0', null, Infinity].map((index) => [insert(X, place(null, index)), PLACE]),
  ])('is refused with the number of its edit: %j', (edit, expected) => {
    const message = `TypeError: Cannot apply edit 1 of a patch: expected ${expected}`;
    expect(errorsFor([remove(A), edit])).toEqual(Array(3).fill(message));
  });

  it('is refused if any edit lacks any field', () => {
    GOOD.forEach((edit, index) => {
      for (const name of Object.keys(edit)) {
        const lacking = overWire(GOOD.with(index, { ...edit, [name]: undefined }));
        for (const error of errorsFor(lacking))
          expect(error, name).toMatch(`TypeError: Cannot apply edit ${index} `);
      }
    });
  });

  it('is refused if it is no array, or has a hole', () => {
    for (const patch of [null, JSON.stringify(GOOD), GOOD[0], new Set(GOOD), { length: 0 }]) {
      for (const error of errorsFor(patch))
        expect(error).toMatch(/as a patch: expected an array of edits$/);
    }
    for (const error of errorsFor(Array(1))) expect(error).toMatch('edit 0');
  });

  it('gives what the key function threw as the cause', () => {
    const { board } = makeBoard();
    expect(errorOf(() => board.apply([{ ...GOOD[0], item: null }])).cause).toBeInstanceOf(
      TypeError,
    );
  });

  it('is refused by the number of its edit, or else applies, whatever one field holds', () => {
    const paths = GOOD.flatMap((edit, index) =>
      Object.entries(edit).flatMap(([name, value]) => [
        [index, name],
        ...(typeof value === 'object'
          ? Object.keys(value).map((inner) => [index, name, inner])
          : []),
      ]),
    );
    const likely = fc.constantFrom(
      'a',
      'b',
      'set',
      'move',
      'remove',
      'columns',
      '__proto__',
      1,
      null,
      undefined,
    );
    const outcomes = new Set();
    fc.assert(
      fc.property(
        fc.constantFrom(...paths),
        fc.oneof(likely, fc.anything({ maxDepth: 2 })),
        (path, value) => {
          const patch = overWire(GOOD);
          path.slice(0, -1).reduce((inner, name) => inner[name], patch)[path.at(-1)] = value;
          const errors = errorsFor(patch);
          expect(new Set(errors).size).toBe(1);
          if (errors[0])
            expect(errors[0]).toMatch(
              `TypeError: Cannot apply edit ${path[0]} of a patch: expected `,
            );
          outcomes.add(typeof errors[0]);
        },
      ),
      { seed: 31, numRuns: 400 },
    );
    expect(outcomes.size).toBe(2);
  });

  it('is refused if it is any other JSON', () => {
    const { cards, board } = makeBoard('ab');
    fc.assert(
      fc.property(fc.array(fc.jsonValue({ maxDepth: 2 }), { minLength: 1 }), (patch) => {
        expectRefusal(cards, () => board.receive(patch), TypeError);
      }),
      { seed: 31, numRuns: 100 },
    );
  });
});

it('refuses a set whose previous item is another row, and takes one that has no key', () => {
  const { cards, board } = makeBoard('ab');
  const item = { id: 'a', title: 'new' };
  expect(() => board.apply([set({ id: 'b' }, item)])).toThrow(
    new TypeError('Cannot apply edit 0 of a patch: expected an item whose key is "a"'),
  );
  expect(cards.get('a')).toEqual({ id: 'a' });
  board.apply([set(null, item)]);
  expect(cards.get('a')).toBe(item);
});
