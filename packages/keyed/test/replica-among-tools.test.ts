import {
  KeyedCollection,
  Query,
  Replica,
  select,
  selectItem,
  Totals,
  UndoStack,
  UniqueIndex,
} from '@coll/keyed';
import { computed, isReactive, reactive, readonly } from '@vue/reactivity';
import cloneDeep from 'lodash/cloneDeep.js';
import { describe, expect, it } from 'vitest';
import {
  countSurvivors,
  deepFreeze,
  undone,
} from '../../../tooling/conformance/suite/assertions.js';
import { idOf, insert, makeBoard, order, remove, rows, set } from './replicas.js';

describe('behind Vue', () => {
  function setUp() {
    const cards = reactive(new KeyedCollection(idOf, rows('ab')));
    const board = new Replica({ cards }, { optimistic: true });
    return reactive({ cards, board, history: new UndoStack(board) });
  }

  it('leaves a replica and its history unwrapped, and their patches plain', () => {
    const { cards, board, history } = setUp();
    cards.upsert({ ...cards.get('a'), n: 1 });
    cards.unshift(cards.pop());
    expect([board, history].map(isReactive)).toEqual([false, false]);
    expect(structuredClone(board.pending).flat()).toHaveLength(3);
  });

  it('reruns the effects of a reactive collection for all that the replica does', () => {
    const { cards, board, history } = setUp();
    const shown = computed(() => order(cards));
    const seen = [
      () => cards.move(0, 1),
      () => cards.push({ id: 'c' }),
      () => board.receive([insert({ id: 'x' })]),
      () => history.undo(),
      () => board.reject(board.pending[0]),
    ].map((edit) => (edit(), shown.value));
    expect(seen).toEqual(['ba', 'bac', 'bxac', 'bxa', 'abx']);
  });

  it('knows a collection, and a stored item, behind its proxy', () => {
    const { cards } = makeBoard('a');
    const proxy = reactive(cards);
    expect(() => new Replica({ proxy })).toThrow('expected it to be in one Replica');
    expect(() => proxy.upsert(proxy.get('a'))).toThrow('store a copy');
  });

  it('records the edits of a proxy of its collection, whose batch is a batch on all', () => {
    const { cards, columns, patches } = makeBoard();
    const proxy = reactive(cards);
    const shown = computed(() => order(proxy));
    undone(proxy, () => (proxy.push({ id: 'x' }), columns.push({ id: shown.value })));
    expect([shown.value, order(columns)]).toEqual(['', '']);
    proxy.push({ id: 'a' });
    expect([shown.value, patches]).toEqual(['a', [[insert({ id: 'a' })]]]);
  });

  it('takes a pending patch that has passed through reactive state', () => {
    const { cards, board } = setUp();
    const unanswered = reactive(new Map());
    board.subscribe((patch, origin) => origin === 'local' && unanswered.set(patch[0].key, patch));
    cards.push({ id: 'x' });
    cards.push({ id: 'y' });
    board.confirm(unanswered.get('x'));
    board.reject(unanswered.get('y'));
    expect([order(cards), board.pending]).toEqual(['abx', []]);
  });
});

it('refuses a collection that is read-only or frozen, and takes in no other', () => {
  const cards = new KeyedCollection(idOf);
  for (const bad of [readonly(new KeyedCollection(idOf)), deepFreeze(new KeyedCollection(idOf))]) {
    expect(() => new Replica({ cards, bad })).toThrow(TypeError);
  }
  expect(new Replica({ cards }).pending).toEqual([]);
});

it('has no part in a clone or a deep copy of its collection', () => {
  const { cards, patches } = makeBoard('a');
  for (const copy of [cards.clone(), cloneDeep(cards)]) {
    copy.changeKey('a', 'b');
    const board = new Replica({ cards: copy }, { optimistic: true });
    copy.pop();
    expect([board.pending.length, patches]).toEqual([1, []]);
  }
});

it('keeps queries, totals and stores of one row right, and quiet if a rebase leaves them as they were', () => {
  const { cards, board, patches, change } = makeBoard(
    [
      { id: 'a', n: 1 },
      { id: 'b', n: 2 },
    ],
    { optimistic: true },
  );
  const ranked = new Query(cards, { orderBy: ({ n }) => n });
  const totals = new Totals(ranked, ({ n }) => n);
  const seen = [];
  select([ranked, totals], () => `${order(ranked)} ${totals.get().sum}`).subscribe((text) =>
    seen.push(text),
  );
  selectItem(cards, 'a').subscribe(({ n }) => seen.push(n));
  change('a', { n: 5 });
  board.receive([set({ id: 'b', n: 2 }, { id: 'b', n: 3 })]);
  board.reject(patches[0]);
  expect(seen).toEqual(['ab 3', 1, 'ba 7', 5, 'ba 8', 'ab 4', 1]);
});

describe('an item that has left is let go', () => {
  const confirmAll = (board) => board.pending.forEach((patch) => board.confirm(patch));

  it.each([
    [
      'once its patches are confirmed and the history cleared',
      ({ cards, board, history }, item) => {
        cards.push(item);
        cards.pop();
        confirmAll(board);
        history.clear();
      },
    ],
    [
      'once its steps are past the limit',
      ({ cards, board }, item) => {
        cards.push(item);
        cards.pop();
        for (const id of 'ab') cards.push({ id });
        confirmAll(board);
      },
    ],
    [
      'once a new step has emptied the redo list',
      ({ cards, board, history }, item) => {
        cards.push(item);
        history.undo();
        cards.push({ id: 'a' });
        confirmAll(board);
      },
    ],
    [
      'when it came and went from elsewhere',
      ({ board }, item) => {
        board.receive([insert(item)]);
        board.receive([remove(item)]);
      },
    ],
    ['when its batch was undone', ({ cards }, item) => undone(cards, () => cards.push(item))],
    [
      'when it was ignored in a batch that was undone',
      ({ cards, history }, item) => undone(cards, () => history.ignore(() => cards.push(item))),
    ],
    [
      'when the replica and the history are disposed of',
      ({ cards, board, history }, item) => {
        cards.push(item);
        cards.pop();
        history.dispose();
        board.dispose();
      },
    ],
  ])('%s', async (_, use) => {
    const cards = new KeyedCollection(idOf);
    const board = new Replica({ cards }, { optimistic: true });
    const history = new UndoStack(board, { limit: 2 });
    board.subscribe(() => {});
    const reference = ((item) => (use({ cards, board, history }, item), new WeakRef(item)))({
      id: 'x',
    });
    expect([await countSurvivors([reference]), cards.has('x'), history.canRedo]).toEqual([
      0,
      false,
      false,
    ]);
  });
});

it('leaves nothing of a replica on its collections after dispose, nor of a history on its replica', async () => {
  const [cards, kept] = [new KeyedCollection(idOf), makeBoard().board];
  const references = (() => {
    const columns = new KeyedCollection(idOf);
    const board = new Replica({ cards, columns });
    const [history, listener] = [new UndoStack(kept), () => {}];
    board.subscribe(listener);
    cards.batch(() => cards.push({ id: 'a' }));
    board.dispose();
    history.dispose();
    return [board, columns, listener, history].map((each) => new WeakRef(each));
  })();
  expect([await countSurvivors(references), cards.length, kept.pending]).toEqual([0, 1, []]);
});

it('names a collection of another release as it refuses it, and so does an index', () => {
  const older = { _feed: {}, keyAt() {} };
  const name = 'a KeyedCollection of another release';
  expect(() => new Replica({ older })).toThrow(`Cannot use ${name} as collection "older"`);
  expect(() => new UniqueIndex(older, String)).toThrow(`Cannot index ${name}: expected`);
  for (const other of [{ _feed: {} }, { keyAt() {} }]) {
    expect(() => new Replica({ other })).toThrow('Cannot use [object] as collection "other"');
  }
});
