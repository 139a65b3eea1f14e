import { KeyedCollection, select, storeOf, UniqueIndex } from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../../../tooling/conformance/suite/assertions.js';
import { isSame } from './dice.js';
import {
  Guarded,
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
const makeClient = (items?, Cards?) => makeBoard(items, { optimistic: true, Cards });

it('keeps each local patch pending, oldest first, as the very object that its listeners hear', () => {
  const { cards, board, patches } = makeClient();
  const found = [];
  board.subscribe((patch) => found.push(board.pending.indexOf(patch)));
  cards.push(A);
  const before = board.pending;
  board.apply([insert(B)]);
  board.receive([insert(C)]);
  expect([found, isSame(board.pending, patches.slice(0, 2))]).toEqual([[0, 1, -1], true]);
  expect([before.length, board.pending === board.pending]).toEqual([1, true]);
});

describe('receive', () => {
  it.each([
    ['a patch', () => [remove(A), insert(C)]],
    ['a function', (cards) => () => cards.reconcile([B, C])],
  ])('takes %s, and shows the pending edits on top, in one batch', (_, changeOf) => {
    const { cards, board, origins, change } = makeClient('ab');
    change('a', { n: 1 });
    cards.push(X);
    cards.moveBefore('x', 'b');
    const shown = [];
    storeOf(cards).subscribe((items) => shown.push(order(items)));
    board.receive(changeOf(cards));
    expect([shown, origins.slice(3), board.pending.length]).toEqual([
      ['axb', 'xbc'],
      ['remote'],
      3,
    ]);
  });

  it('shows its function the server’s state, and changes nothing if that throws or waits', () => {
    const { cards, board, patches } = makeClient('a');
    cards.replaceAll([X]);
    expect(() => board.receive(() => expect.fail(`saw ${order(cards)}`))).toThrow('saw a');
    expect(() => board.receive(async () => cards.clear())).toThrow('Cannot wait inside a batch');
    expect([order(cards), patches.length]).toEqual(['x', 1]);
    board.reject(patches[0]);
    expect(order(cards)).toBe('a');
  });

  it('calls no hook but rolledBack to take the pending edits back, and that may only read', () => {
    const { cards, columns, board, change } = makeClient('abc', Guarded);
    cards.push(X);
    change('a', { n: 1 });
    cards.delete('b');
    cards.move(0, 2);
    const events = [];
    cards.rolledBack = (changes) => {
      events.push(...changes, order(cards), errorOf(() => columns.push(Y)).message);
    };
    cards.calls = [];
    board.receive(() => cards.calls.push('change'));
    expect(cards.calls).toEqual(['change', 'insertItems', 'setItem', 'removeItems']);
    expect(events).toEqual([
      { type: 'insert', index: 3, items: [X] },
      { type: 'set', index: 0, item: { id: 'a', n: 1 }, previous: A },
      { type: 'remove', indices: [1], items: [B] },
      { type: 'move', from: 0, to: 2 },
      'abc',
      'Cannot change a collection from its rollback: expected only reads',
    ]);
  });

  it('cannot be stopped by a rolledBack that throws', () => {
    const { cards, board } = makeClient('a', Guarded);
    cards.push(X);
    cards.rolledBack = () => expect.fail('broken');
    expect(() => board.receive([insert(B)])).toThrow('broken');
    expect([order(cards), board.pending.length, cards.push(Y)]).toEqual(['abx', 1, 4]);
  });

  it('leaves each row the same object, unless it touched it or a pending edit had to be merged', () => {
    const { cards, board, change } = makeClient('abcy');
    cards.push(X);
    change('a', { mine: 1 });
    change('a', { mine: 2 });
    change('b', { mine: 1 });
    const before = cards.toArray();
    board.receive([set(B, { id: 'b', theirs: 1 }), move('y', place(null, 3), place('c', 2))]);
    expect(before.filter((row) => cards.get(row.id) !== row).map(({ id }) => id)).toEqual(['b']);
    expect(cards.get('b')).toEqual({ id: 'b', mine: 1, theirs: 1 });
    const kept = cards.get('c');
    board.receive(() => cards.reconcile(overWire(cards)));
    expect([cards.get('c') === kept, cards.get('a') === before[0]]).toEqual([true, true]);
  });
});

describe('confirm', () => {
  it('edits nothing for the oldest patch', () => {
    const { cards, board, patches } = makeClient('', Guarded);
    cards.push(A);
    cards.push(B);
    cards.subscribe(() => expect.fail('edited'));
    cards.calls = [];
    board.confirm(patches[0]);
    expect([cards.calls, patches.length, board.pending]).toEqual([[], 2, [patches[1]]]);
  });

  it('puts a later patch under those that are still pending', () => {
    const { cards, board, patches } = makeClient();
    cards.push(A);
    cards.push(B);
    board.confirm(patches[1]);
    expect(order(cards)).toBe('ba');
    board.reject(patches[0]);
    expect([order(cards), board.pending]).toEqual(['b', []]);
  });

  it.each([
    ['a patch', () => [insert(Y)], 'yb'],
    ['a function', (cards) => () => cards.push(Y), 'yb'],
    ['an empty patch', () => [], 'b'],
  ])('applies %s in the place of the patch', (_, actualOf, ids) => {
    const { cards, board, patches, origins } = makeClient();
    cards.push(A);
    cards.push(B);
    board.confirm(patches[0], actualOf(cards));
    expect([order(cards), board.pending, origins.slice(2)]).toEqual([
      ids,
      [patches[1]],
      ['remote'],
    ]);
  });

  it('leaves the patch pending if what it must apply is refused', () => {
    const { cards, board, patches } = makeClient('', Guarded);
    cards.push(A);
    expect(() => board.confirm(patches[0], [insert({ id: 'a', bad: true })])).toThrow('refused');
    expect([cards.toArray(), board.pending]).toEqual([[A], [patches[0]]]);
  });
});

it.each([
  [0, 1, { n: 2, second: true }],
  [1, 0, { n: 1, first: true }],
])('survives two stacked edits that are both rejected, number %i first', (one, other, between) => {
  const { cards, board, patches, change } = makeClient([A]);
  change('a', { n: 1, first: true });
  change('a', { n: 2, second: true });
  board.reject(patches[one]);
  expect(cards.get('a')).toEqual({ id: 'a', ...between });
  board.reject(patches[other]);
  expect(cards.get('a')).toBe(A);
});

it('rejects a patch though every hook would refuse', () => {
  const { cards, board, patches } = makeClient('ab', Guarded);
  cards.splice(0, 1, X);
  cards.closed = true;
  board.reject(patches[0]);
  expect(order(cards)).toBe('ab');
});

describe('a pending patch that is now refused', () => {
  function setUp() {
    const client = makeClient();
    const { cards, columns, board } = client;
    new UniqueIndex(cards, ({ badge }) => badge);
    board.batch(() => (columns.push(C), cards.push({ id: 'a', badge: 1 })));
    cards.push(B);
    board.receive([insert({ id: 'x', badge: 1 })]);
    return { ...client, state: () => `${order(cards)} ${order(columns)} ${board.pending.length}` };
  }

  it('is not shown at all, stays pending, and is tried again next time', () => {
    const { board, state } = setUp();
    expect(state()).toBe('xb  2');
    board.receive([remove(X)]);
    expect(state()).toBe('ab c 2');
  });

  it('may be rejected, or confirmed with what the server did', () => {
    const [rejected, confirmed] = [setUp(), setUp()];
    rejected.board.reject(rejected.patches[0]);
    confirmed.board.confirm(confirmed.patches[0], [insert(A)]);
    expect([rejected.state(), confirmed.state()]).toEqual(['xb  1', 'xab  1']);
  });

  it('is applied when it is confirmed, if the hook lets it through by then', () => {
    const { cards, board, patches } = makeClient('', Guarded);
    cards.push(A);
    cards.closed = true;
    board.receive([]);
    expect(() => board.confirm(patches[0])).toThrow('refused');
    expect([order(cards), board.pending.length]).toEqual(['', 1]);
    cards.closed = false;
    board.confirm(patches[0]);
    expect([order(cards), board.pending.length]).toEqual(['a', 0]);
  });
});

it.each(['confirm', 'reject'])('%s takes only the very object that is pending', (method) => {
  const { cards, board, patches } = makeClient();
  const plain = makeBoard();
  cards.push(A);
  cards.push(B);
  plain.cards.push(A);
  board.confirm(patches[0]);
  const error = new TypeError(
    `Cannot ${method} this patch: expected the very object that is pending`,
  );
  for (const other of [patches[0], [...patches[1]], undefined]) {
    expect(errorOf(() => board[method](other))).toStrictEqual(error);
  }
  expect(errorOf(() => plain.board[method](plain.patches[0]))).toStrictEqual(error);
  expect([order(cards), board.pending]).toEqual(['ab', [patches[1]]]);
});

it.each([
  ['receive a change', (board) => board.receive([insert(X)])],
  ['confirm a patch', (board) => board.confirm(board.pending[0])],
  ['reject a patch', (board) => board.reject(board.pending[0])],
])('cannot %s inside a batch, a hook or a collection’s listener', (action, call) => {
  class Cards extends KeyedCollection {
    removeItems() {
      call(board);
    }
  }
  const { cards, columns, board } = makeClient('', Cards);
  cards.push(A);
  const error = new TypeError(`Cannot ${action} in a batch or a hook: expected no edit under way`);
  for (const around of [
    () => columns.batch(() => call(board)),
    () => board.receive(() => call(board)),
    () => cards.pop(),
  ]) {
    expect(errorOf(around)).toStrictEqual(error);
  }
  columns.subscribe(() => call(board));
  expect(() => columns.push(Y)).toThrow(TypeError);
  expect([order(cards), board.pending.length]).toEqual(['a', 2]);
});

it('is a source for select, also when only pending has changed', () => {
  const { cards, board, patches } = makeClient();
  const counts = [];
  select(board, ({ pending }) => pending.length).subscribe((count) => counts.push(count));
  cards.push(A);
  cards.batch(() => (cards.push(B), select(board, ({ pending }) => pending.length).getSnapshot()));
  board.confirm(patches[0]);
  board.receive([insert(X)]);
  board.reject(patches[1]);
  cards.push(C);
  board.dispose();
  expect(counts).toEqual([0, 1, 2, 1, 0, 1, 0]);
});
