import { KeyedCollection, Replica, select, UndoStack, UniqueIndex } from '@coll/keyed';
import { describe, expect, it } from 'vitest';
import { errorOf, range, undone } from '../../../tooling/conformance/suite/assertions.js';
import { isSame, withDice } from './dice.js';
import {
  attempt,
  editAtRandom,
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
const flags = ({ canUndo, canRedo }) => `${canUndo ? 'undo' : '-'} ${canRedo ? 'redo' : '-'}`;

/** Undoes or redoes until that gives false, and returns the order after each step. */
function travel({ history, cards }, method = 'undo') {
  const seen = [];
  while (history[method]()) seen.push(order(cards));
  return seen;
}

it.each([false, true])(
  'passes back through every earlier state, and forward again: optimistic is %s',
  (optimistic) => {
    let steps = 0;
    withDice(32, 15, (roll) => {
      const { cards, columns, board, history } = makeBoard('', { optimistic });
      new UniqueIndex(cards, ({ badge }) => badge);
      // Fields in one order, and none that is undefined.
      const names = ['id', 'badge', 'lane', 'note', 'tags', 'n'];
      const state = () => JSON.stringify([cards, columns], names);
      const edit = () => attempt(() => editAtRandom(roll(3) ? cards : columns, roll));
      const states = [state()];
      for (let left = 40; left > 0; left--) {
        const end = history.beginStep();
        if (roll(3) === 0) board.batch(() => range(3).forEach(edit));
        else range(1 + roll(2)).forEach(edit);
        end();
        states.push(state());
        const [oldest] = board.pending;
        if (oldest && roll(2)) board.confirm(oldest, roll(2) ? overWire(oldest) : undefined);
      }
      const distinct = (list) => list.filter((each, i) => each !== list[i - 1]);
      for (const method of ['undo', 'redo', 'undo']) {
        const seen = [state()];
        while (history[method]()) seen.push(state());
        expect(distinct(seen)).toEqual(distinct(states.reverse()));
        steps += seen.length;
      }
    });
    expect(steps).toBeGreaterThan(1000);
  },
);

it('takes back one patch at a time, with the very items that were there', () => {
  const { cards, history, change } = makeBoard([A, B]);
  const seen = [flags(history)];
  change('a', { n: 1 });
  cards.batch(() => (cards.delete('b'), cards.unshift(X)));
  for (const method of ['undo', 'undo', 'undo', 'redo', 'redo', 'redo']) {
    seen.push(`${history[method]()} ${order(cards)} ${flags(history)}`);
    if (seen.length === 4) expect(isSame(cards.toArray(), [A, B])).toBe(true);
  }
  expect(seen).toEqual([
    '- -',
    'true ab undo redo',
    'true ab - redo',
    'false ab - redo',
    'true ab undo redo',
    'true xa undo -',
    'false xa undo -',
  ]);
});

it('makes a local patch of an undo and of a redo, which is pending like any other', () => {
  const { cards, board, history, patches, origins } = makeBoard('', { optimistic: true });
  cards.push(A);
  history.undo();
  history.redo();
  expect(patches).toEqual([[insert(A)], [remove(A)], [insert(A)]]);
  expect([new Set(origins), isSame(board.pending, patches)]).toEqual([new Set(['local']), true]);
});

it('empties the redo list for a new local patch, and not for a remote one', () => {
  const { cards, board, history } = makeBoard();
  cards.push(A);
  history.undo();
  board.receive([insert(X)]);
  undone(cards, () => cards.push(B));
  expect(flags(history)).toBe('- redo');
  board.apply([insert(B)]);
  expect(flags(history)).toBe('undo -');
});

it('takes an edit that a listener makes in answer to an undo for a new step', () => {
  const made = makeBoard();
  made.cards.push(A);
  const stop = made.board.subscribe(() => (stop(), made.cards.push(X)));
  made.history.undo();
  expect([flags(made.history), travel(made)]).toEqual(['undo -', ['']]);
});

describe('beginStep', () => {
  it('makes one step of all patches until it is ended, but for remote ones, and nests', () => {
    const made = makeBoard();
    const { cards, board, history } = made;
    history.beginStep()();
    const [endOuter, endInner] = [history.beginStep(), history.beginStep()];
    cards.push(A);
    endInner();
    endInner();
    board.receive([insert(X)]);
    cards.push(B);
    endOuter();
    cards.push(C);
    expect([travel(made), travel(made, 'redo')]).toEqual([
      ['axb', 'x'],
      ['axb', 'axbc'],
    ]);
  });

  it.each(['undo', 'redo'])('is ended by %s, after which its own end does nothing', (method) => {
    const made = makeBoard();
    const { cards, history } = made;
    const stale = history.beginStep();
    cards.push(A);
    history[method]();
    cards.push(B);
    const end = history.beginStep();
    cards.push(X);
    stale();
    cards.push(Y);
    end();
    expect(travel(made)).toEqual(method === 'undo' ? ['b', ''] : ['ab', 'a', '']);
  });

  it.each([
    ['is kept', false, ['ab', '']],
    ['is undone', true, ['a', '']],
  ])('may end inside a batch that %s, and takes in no later patch', (_, isUndone, seen) => {
    const made = makeBoard();
    const { cards, board, history } = made;
    const end = history.beginStep();
    cards.push(A);
    const work = () => (cards.push(B), end());
    if (isUndone) errorOf(() => board.batch(() => (work(), expect.fail('oops'))));
    else board.batch(work);
    cards.push(C);
    expect(travel(made)).toEqual(seen);
  });
});

describe('ignore', () => {
  it('undoes the rest of a pending patch in its own order, after it was applied again', () => {
    const { cards, board, history, change } = makeBoard('abc', { optimistic: true });
    cards.batch(() => {
      cards.delete('a');
      cards.moveAfter('b', 'c');
      history.ignore(() => change('b', { seen: true }));
    });
    board.receive([]);
    history.undo();
    expect([[...cards.keys()].join(''), cards.get('b').seen]).toEqual(['abc', true]);
  });

  it('undoes all that the server did in place of the rest of a patch, last edit first', () => {
    const { cards, board, history, change } = makeBoard('ab', { optimistic: true });
    cards.batch(() => {
      change('a', { n: 1 });
      history.ignore(() => change('b', { seen: true }));
    });
    board.confirm(board.pending[0], () => {
      for (const n of [1, 2, 3]) change('a', { n });
      change('b', { seen: true });
    });
    history.undo();
    expect(cards.toArray()).toEqual([A, { ...B, seen: true }]);
  });

  it('gives what its function gives, whose edits are sent but are no step, and leave the redo list', () => {
    const { cards, history, origins } = makeBoard();
    cards.push(A);
    history.undo();
    expect(history.ignore(() => (history.ignore(Number), cards.push(X)))).toBe(1);
    cards.batch(() => history.ignore(() => cards.push(Y)));
    expect([flags(history), origins]).toEqual(['- redo', Array(4).fill('local')]);
  });

  it('ends when its function throws', () => {
    const made = makeBoard();
    expect(() => made.history.ignore(() => (made.cards.push(X), expect.fail('oops')))).toThrow(
      'oops',
    );
    made.cards.push(A);
    expect(travel(made)).toEqual(['x']);
  });

  it.each([
    ['confirm', ['x']],
    ['reject', []],
  ])('leaves the rest of a batch a step, until a %s', (answer, seen) => {
    const made = makeBoard('', { optimistic: true });
    const { cards, board, history, patches } = made;
    cards.batch(() => (cards.push(A), history.ignore(() => cards.push(X)), cards.push(B)));
    board[answer](patches[0]);
    board.receive(() => answer === 'reject' && cards.push(A));
    expect(travel(made)).toEqual(seen);
  });

  it('takes back the rest of a batch last edit first, though it shares a row with them', () => {
    const made = makeBoard('abc');
    const { cards, history, change } = made;
    cards.batch(() => {
      cards.delete('a');
      cards.moveAfter('b', 'c');
      history.ignore(() => change('b', { seen: true }));
    });
    expect([travel(made), cards.get('b').seen]).toEqual([['abc'], true]);
  });

  it.each([
    ['is rejected', ({ board }) => board.reject(board.pending[0])],
    ['is refused', ({ cards, board }) => ((cards.closed = true), board.receive([]))],
  ])('leaves nothing to take back of a pending batch that %s', (_, drop) => {
    const made = makeBoard('a', { optimistic: true, Cards: Guarded });
    const { cards, history, change } = made;
    cards.batch(() => (history.ignore(() => change('a', { seen: true })), cards.delete('a')));
    drop(made);
    expect([history.undo(), cards.toArray()]).toEqual([false, [A]]);
  });

  it('leaves a rejected batch no claim to a field that someone else then writes alike', () => {
    const { cards, board, history, change } = makeBoard('a', { optimistic: true });
    cards.batch(() => (change('a', { n: 1 }), history.ignore(() => change('a', { seen: true }))));
    board.reject(board.pending[0]);
    board.receive(() => change('a', { n: 1 }));
    expect([history.undo(), cards.get('a')]).toEqual([false, { id: 'a', n: 1 }]);
  });

  it('does not bring back a row of a pending batch that someone else turns out to have removed', () => {
    const { cards, board, history } = makeBoard('a', { optimistic: true });
    cards.batch(() => (cards.delete('a'), history.ignore(() => cards.push(X))));
    board.receive([remove(A)]);
    expect([history.undo(), order(cards)]).toEqual([false, 'x']);
  });

  it('leaves the rest of a pending batch a step that takes back what it last did', () => {
    const [a, b] = rows('ab').map((row) => ({ ...row, title: 'old' }));
    const { cards, board, history, change } = makeBoard([a, b], { optimistic: true });
    cards.batch(() => {
      change('a', { title: 'mine' });
      change('b', { title: 'mine' });
      history.ignore(() => (change('b', { seen: true }), cards.push(X)));
    });
    board.receive([set(a, { ...a, title: 'theirs' })]);
    history.undo();
    expect(cards.toArray()).toEqual([{ ...a, title: 'theirs' }, { ...b, seen: true }, X]);
  });
});

it('has no step left if a hook clears it during an undo', () => {
  class Cards extends KeyedCollection {
    removeItems(indices) {
      history.clear();
      super.removeItems(indices);
    }
  }
  const { cards, history } = makeBoard('', { Cards });
  for (const row of [A, B, C]) cards.push(row);
  expect([history.undo(), flags(history), history.undo()]).toEqual([true, '- redo', false]);
});

it('may be cleared by the listener of a collection', () => {
  const { cards, history } = makeBoard();
  const seen = [];
  cards.push(A);
  select(history, flags).subscribe((text) => seen.push(text));
  cards.subscribe(() => history.clear());
  cards.push(B);
  expect(seen).toEqual(['undo -', '- -']);
});

describe('beside someone else’s work', () => {
  it('leaves a row that they added under a freed key to them, through every earlier step', () => {
    const made = makeBoard('b');
    const { cards, board, history } = made;
    cards.push(A);
    cards.push(C);
    cards.batch(() => (cards.delete('a'), cards.delete('b')));
    board.receive([insert({ id: 'a', theirs: true })]);
    history.undo();
    // What the user does to their row later is a step like any other.
    cards.delete('a');
    expect(travel(made)).toEqual(['bca', 'ba']);
    expect(cards.get('a')).toEqual({ id: 'a', theirs: true });
  });

  it('takes back only the fields that still hold what the step wrote', () => {
    const first = { id: 'a', kept: 0, lost: 0, deleted: 0, other: 0 };
    const { cards, board, history, change } = makeBoard([first]);
    cards.upsert({ id: 'a', kept: [1], lost: 1, added: 1, other: 0 });
    board.receive(() => change('a', { kept: [1], lost: 2, other: 2 }));
    history.undo();
    expect(cards.get('a')).toStrictEqual({ ...first, lost: 2, other: 2 });
    board.receive(() => change('a', { lost: 0 }));
    history.redo();
    expect(cards.get('a')).toStrictEqual({ id: 'a', kept: [1], lost: 0, added: 1, other: 2 });
  });

  it.each([
    [1, true, 0],
    [2, false, 2],
  ])(
    'takes back an item that is no plain object only if it still is what the step wrote: %i',
    (theirs, did, left) => {
      const pairs = new KeyedCollection(([key]) => key, [['a', 0]]);
      const board = new Replica({ pairs });
      const history = new UndoStack(board);
      pairs.upsert(['a', 1]);
      board.receive(() => pairs.upsert(['a', theirs]));
      expect([history.undo(), pairs.get('a')]).toEqual([did, ['a', left]]);
    },
  );

  it.each([
    ['a field', (n) => ({ id: 'a', n })],
    ['an item that is no plain object', (n) => Object.assign([n], { id: 'a' })],
  ])('leaves %s to them, though it holds what the step wrote on its way', (_, itemOf) => {
    const { cards, board, history } = makeBoard([itemOf(0)]);
    const end = history.beginStep();
    for (const n of [1, 2]) cards.upsert(itemOf(n));
    end();
    board.receive(() => cards.upsert(itemOf(1)));
    expect([history.undo(), cards.get('a')]).toEqual([false, itemOf(1)]);
  });

  it('takes back all of a row that the step had replaced, though they wrote to the new one', () => {
    const { cards, board, history, change } = makeBoard([{ id: 'a', n: 0 }]);
    cards.batch(() => {
      change('a', { n: 1 });
      cards.splice(0, 1);
      cards.push({ id: 'a', n: 2 });
      change('a', { n: 3 });
    });
    board.receive(() => change('a', { n: 4 }));
    expect([history.undo(), cards.get('a')]).toEqual([true, { id: 'a', n: 0 }]);
  });

  it.each([
    ['edited', (cards) => cards.upsert({ id: 'a', n: 1 })],
    ['moved', (cards) => cards.move(0, 1)],
    ['inserted', (cards) => cards.push(X)],
    ['removed and inserted again', (cards) => cards.splice(0, 1, { id: 'a', n: 1 })],
  ])('brings back no row that the step %s and that they removed', (_, edit) => {
    const { cards, board, history } = makeBoard('ab');
    edit(cards);
    board.receive([remove(A), remove(X)]);
    expect([history.undo(), order(cards), flags(history)]).toEqual([false, 'b', '- -']);
  });

  it.each([
    ['removed', (cards) => cards.delete('a')],
    ['edited and removed', (cards) => (cards.upsert({ id: 'a', n: 1 }), cards.delete('a'))],
    ['inserted and removed', (cards) => (cards.delete('a'), cards.push(A), cards.delete('a'))],
  ])('leaves alone a row that they added under a key that the step %s', (_, edit) => {
    const { cards, board, history } = makeBoard('ab');
    const theirs = { id: 'a', n: 1 };
    cards.batch(() => (edit(cards), cards.delete('b')));
    board.receive([insert(theirs)]);
    history.undo();
    expect([cards.get('a') === theirs, cards.has('b')]).toEqual([true, true]);
  });

  it('removes a row that the step inserted, and redo brings it back as they had left it', () => {
    const { cards, board, history } = makeBoard('a');
    cards.push(X);
    board.receive([set(X, { id: 'x', n: 1 }), move('x', place(null, 1), place('a', 0))]);
    expect([history.undo(), order(cards)]).toEqual([true, 'a']);
    expect([history.redo(), cards.toArray()]).toEqual([true, [{ id: 'x', n: 1 }, A]]);
  });

  it('moves back a row that the step moved, to its neighbour or else its position', () => {
    const { cards, board, history } = makeBoard('abcx');
    cards.moveAfter('b', 'x');
    board.receive([insert(Y, place('a', 0)), move('b', place(null, 4), place('y', 0))]);
    expect([history.undo(), order(cards)]).toEqual([true, 'yabcx']);
    cards.moveAfter('b', 'x');
    board.receive([remove(C)]);
    expect([history.undo(), order(cards)]).toEqual([true, 'yabx']);
  });

  it('drops a step with nothing left to take back, and tries the next', () => {
    const { cards, board, history, change } = makeBoard('a');
    cards.push(X);
    change('a', { n: 1 });
    board.receive(() => change('a', { n: 2 }));
    expect([history.undo(), order(cards), flags(history)]).toEqual([true, 'a', '- redo']);
    board.receive([insert(X)]);
    expect([history.canRedo, history.redo(), flags(history)]).toEqual([true, false, '- -']);
  });
});

describe('the step of a pending patch', () => {
  const makeClient = (items?) => makeBoard(items, { optimistic: true });

  it.each(['before', 'after'])(
    'restores what they wrote to its field %s it was confirmed, or leaves that',
    (when) => {
      const { cards, board, history, patches, change } = makeClient([{ id: 'a', n: 0 }]);
      change('a', { n: 1 });
      if (when === 'after') board.confirm(patches[0]);
      board.receive(() => change('a', { n: 2 }));
      expect([history.undo(), cards.get('a').n]).toEqual([when === 'before', 2]);
    },
  );

  it('does not bring back a row that they turn out to have removed first', () => {
    const { cards, board, history } = makeClient('a');
    cards.delete('a');
    board.receive([remove(A)]);
    expect([history.undo(), order(cards)]).toEqual([false, '']);
  });

  it('has nothing to take back once it is rejected, or while it is not shown', () => {
    const { cards, board, history, patches } = makeClient('ab');
    new UniqueIndex(cards, ({ badge }) => badge);
    cards.move(0, 1);
    cards.push({ id: 'x', badge: 1 });
    board.reject(patches[0]);
    board.receive([
      insert({ id: 'y', badge: 1 }),
      insert(X),
      move('a', place('b', 0), place(null, 3)),
    ]);
    expect([history.canUndo, history.undo(), order(cards)]).toEqual([true, false, 'byxa']);
  });

  it('takes back the actual with which it was confirmed', () => {
    const { cards, board, history, patches } = makeClient('a');
    cards.push(X);
    board.confirm(patches[0], [insert(Y), remove(A)]);
    expect([history.undo(), order(cards)]).toEqual([true, 'a']);
  });

  it('has nothing to redo if it was an undo, and is rejected', () => {
    const { cards, board, history, patches } = makeClient('a');
    cards.delete('a');
    history.undo();
    board.reject(patches[1]);
    board.confirm(patches[0]);
    board.receive([insert(A)]);
    expect([history.redo(), order(cards)]).toEqual([false, 'a']);
  });
});

it.each(['undo', 'redo'])(
  '%s throws if a hook refuses or a batch is open, and both lists are as they were',
  (method) => {
    const made = makeBoard('', { Cards: Guarded });
    const { cards, columns, board, history } = made;
    for (const row of [A, B])
      board.batch(() => (columns.push(row), cards.push(row), columns.move(0, columns.length - 1)));
    if (method === 'undo') cards.push(X);
    else history.undo();
    board.receive([remove(X)]);
    const before = [order(cards), order(columns), flags(history)];
    cards.closed = true;
    expect(() => history[method]()).toThrow('refused');
    cards.closed = false;
    expect(errorOf(() => columns.batch(() => history[method]()))).toStrictEqual(
      new TypeError(`Cannot ${method} in a batch or a hook: expected no edit under way`),
    );
    expect([order(cards), order(columns), flags(history)]).toEqual(before);
    board.receive(() => method === 'undo' && cards.push(X));
    expect(travel(made, method)).toEqual(method === 'undo' ? ['ab', 'a', ''] : ['ab']);
  },
);

it.each([
  [undefined, 100],
  [2, 2],
  [0, 0],
  [Infinity, 120],
])('with a limit of %s keeps the last %i steps', (limit, count) => {
  const made = makeBoard('', { limit });
  for (const id of range(120)) made.cards.push({ id });
  expect([travel(made).length, made.cards.length]).toEqual([count, 120 - count]);
  expect(travel(made, 'redo')).toHaveLength(count);
});

it('refuses what is no replica, and a bad limit', () => {
  const { cards, board, history } = makeBoard();
  for (const bad of [cards, undefined])
    expect(() => new UndoStack(bad)).toThrow('expected a Replica');
  for (const limit of [-1, 1.5, NaN])
    expect(() => new UndoStack(board, { limit })).toThrow(RangeError);
  expect(() => new UndoStack(board, { limit: -1 })).toThrow('Cannot set limit to -1: expected');
  for (const options of [{ limit: '1' }, { steps: 1 }])
    expect(() => new UndoStack(board, options)).toThrow(TypeError);
  expect(() => history.ignore(7)).toThrow(
    'Cannot use 7 as the work to ignore: expected a function',
  );
  board.dispose();
  expect(() => new UndoStack(board)).toThrow('after dispose');
});

it.each([
  ['clear', ['a']],
  ['dispose', []],
])(
  'forgets every step at %s, even one that is open, and leaves another stack alone',
  (method, later) => {
    const made = makeBoard();
    const { cards, board, history } = made;
    const other = new UndoStack(board);
    history.beginStep();
    cards.push(A);
    history[method]();
    expect([flags(history), flags(other)]).toEqual(['- -', 'undo -']);
    cards.push(B);
    expect(travel(made)).toEqual(later);
  },
);

it('is a source for select, also when no item has changed', () => {
  const { cards, board, history } = makeBoard();
  const seen = [];
  select(history, flags).subscribe((text) => seen.push(text));
  const both = select([board, history], (_, stack) => flags(stack));
  cards.push(A);
  cards.push(B);
  history.undo();
  board.receive([remove(A)]);
  history.undo();
  expect(both.getSnapshot()).toBe('- redo');
  history.clear();
  expect(seen).toEqual(['- -', 'undo -', 'undo redo', '- redo', '- -']);
});
