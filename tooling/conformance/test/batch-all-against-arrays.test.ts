// Random edits in random nests of batches, any of which may throw, beside plain arrays.

import * as keyed from '@coll/keyed';
import { batchAll, Collection, select, storeOf } from '@coll/list';
import { expect, it } from 'vitest';
import { withDice } from '../../../packages/keyed/test/dice.js';
import { range } from '../suite/assertions.js';
import { replay } from '../suite/replay.js';

const NAMES = ['list', 'wrapper', 'cards', 'users'];
const [UNDO, LISTENER] = [new Error('undo'), new Error('listener')];
const text = (items) => Array.from(items, ({ id, score }) => `${id}:${score}`).join();
const byScore = (items) => items.toSorted((a, b) => a.score - b.score);
const isEven = ({ score }) => score % 2 === 0;

/** Each gives the items that an edit will leave, and the edit. */
const EDITS = [
  (items, roll, fresh) => {
    const [at, added] = [roll(items.length + 1), range(1 + roll(3)).map(fresh)];
    return [items.toSpliced(at, 0, ...added), (each) => each.insertRange(at, added)];
  },
  (items, _, fresh, item = fresh()) => [[...items, item], (each) => each.push(item)],
  (items) => [items.slice(1), (each) => each.shift()],
  (items) => [items.toReversed(), (each) => each.reverse()],
  (items) => [byScore(items), (each) => each.sort((a, b) => a.score - b.score)],
  (items) => [items.filter(isEven), (each) => each.removeWhere((item) => !isEven(item))],
  (items, roll, fresh, item = fresh()) => {
    const at = roll(items.length + 1);
    return [items.toSpliced(at, 2, item), (each) => each.splice(at, 2, item)];
  },
  (items, roll, fresh) => {
    if (items.length === 0) return [items, (each) => each.clear()];
    const at = roll(items.length);
    const item = { ...fresh(), id: items[at].id };
    return [items.with(at, item), (each) => (each.upsert ? each.upsert(item) : each.set(at, item))];
  },
];

function makeWorld(roll) {
  const inner = new Collection();
  const real = {
    list: new Collection(),
    wrapper: new Collection({ over: inner }),
    cards: new keyed.KeyedCollection(({ id }) => id),
    users: new keyed.KeyedCollection(({ id }) => id),
  };
  const model = Object.fromEntries(NAMES.map((name) => [name, []]));
  /** The names of the collections of each batch that is open. */
  const open = [];
  const isOpen = (name) => open.some((names) => names.includes(name));
  /** Collected, since a throw from a listener is part of the test. */
  const faults = [];
  const check = (what, actual, expected) => {
    if (actual !== expected) faults.push(`${what}: ${actual}, and not ${expected}`);
  };

  const unique = new keyed.UniqueIndex(real.cards, ({ score }) => score);
  const totals = new keyed.Totals(new keyed.Query(real.cards, { where: isEven }), (c) => c.score);
  const views = [
    ...NAMES.map((name) => [name, real[name], (items) => items]),
    ['wrapper', inner, (items) => items],
    ['cards', new keyed.SortedIndex(real.cards, ({ score }) => score), byScore],
    ['cards', new keyed.GroupIndex(real.cards, isEven).get(true), (all) => all.filter(isEven)],
    ['users', new keyed.Query(real.users, { orderBy: ({ score }) => score }), byScore],
  ];

  /** What has been told to each listener or subscriber, the collections that it follows, and the truth. */
  const told = [];
  function follow(names, store, expected) {
    const entry = { names, expected };
    told.push(entry);
    store.subscribe((value) => {
      check('a subscriber ran in a batch', names.some(isOpen), false);
      check('a subscriber', (entry.value = value), expected());
    });
    return store;
  }
  for (const [name, view, derive] of views) {
    follow([name], select(view, text), () => text(derive(model[name])));
    storeOf(view).subscribe(() => checkReads());
    if (!view.subscribeBatch) continue;
    const mirror = [];
    const entry = { names: [name], value: '', expected: () => text(model[name]) };
    told.push(entry);
    view.subscribeBatch((changes) => {
      check('a listener ran in a batch', isOpen(name), false);
      checkReads();
      for (const change of changes) replay(mirror, change);
      entry.value = text(mirror);
      if (roll(10) === 0) throw LISTENER;
    });
  }
  const pairs = range(4).map(() => {
    const pair = [views[roll(views.length)], views[roll(views.length)]];
    const expected = () => pair.map(([name, , derive]) => text(derive(model[name]))).join('|');
    const sources = pair.map(([, view]) => view);
    const store = select(sources, (...both) => both.map(text).join('|'));
    const names = pair.map(([name]) => name);
    return [follow(names, store, expected), expected];
  });

  function checkReads() {
    // Only some, so that a query is left behind at times.
    const [name, view, derive] = views[roll(views.length)];
    check(`a read of ${name}`, text(view), text(derive(model[name])));
    if (roll(3) > 0) return;
    const sum = model.cards.filter(isEven).reduce((total, { score }) => total + score, 0);
    check('the totals', totals.get().sum, sum);
    const found = model.cards.map(({ score }) => unique.get(score));
    check('the unique index', text(found), text(model.cards));
  }

  function checkAll() {
    checkReads();
    const [store, expected] = pairs[roll(pairs.length)];
    check('a snapshot', store.getSnapshot(), expected());
    for (const { names, value, expected } of told) {
      if (!names.some(isOpen)) check(`what was told of ${names}`, value, expected());
    }
    if (faults.length > 0) throw new Error(faults[0]);
  }
  return { real, inner, model, open, checkAll };
}

it('keeps collections, indexes, queries, totals, listeners and stores in step with arrays', () => {
  const outcomes = new Set();
  withDice(30, 60, (roll) => {
    const { real, inner, model, open, checkAll } = makeWorld(roll);
    let count = 0;
    const fresh = () => ({ id: ++count, score: roll(50) * 10_000 + count });

    function edit() {
      const name = NAMES[roll(4)];
      const [items, apply] = EDITS[roll(EDITS.length)](model[name], roll, fresh);
      model[name] = items;
      apply(real[name]);
    }

    function refusedEdit() {
      if (model.cards.length === 0) return;
      const clash = { ...model.cards[0], id: 0 };
      expect(() => real.cards.splice(1, 1, fresh(), clash)).toThrow(keyed.DuplicateKeyError);
    }

    function batch() {
      const names = range(1 + roll(4)).map(() => NAMES[roll(4)]);
      const before = { ...model };
      function work() {
        open.push(names);
        range(roll(5)).forEach(step);
        open.pop();
        if (roll(3) > 0) return;
        for (const name of names) model[name] = before[name];
        throw UNDO;
      }
      if (names.length === 1 && roll(2) === 0) return real[names[0]].batch(work);
      const members = names.map((name) => real[name]);
      if (names.includes('wrapper') && roll(2) === 0) members.unshift(inner);
      const covers = (outer) => new Set(names.map((name) => outer.includes(name)));
      if (open.every((outer) => covers(outer).size === 1)) return batchAll(members, work);
      outcomes.add('refused');
      expect(() => batchAll(members, work)).toThrow('expected a batch of all or none');
    }

    function step() {
      try {
        [edit, edit, edit, refusedEdit, batch, batch, batch][roll(open.length < 4 ? 7 : 4)]();
      } catch (error) {
        if (error !== UNDO && error !== LISTENER) throw error;
        outcomes.add(error.message);
      }
      checkAll();
    }
    range(25).forEach(step);
  });
  expect([...outcomes].sort()).toEqual(['listener', 'refused', 'undo']);
});
