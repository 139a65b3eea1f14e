import { KeyedCollection, Query, readonlyKeyedView, select, selectItem } from '@coll/keyed';
import { effect, reactive } from '@vue/reactivity';
import cloneDeep from 'lodash/cloneDeep.js';
import { describe, expect, it } from 'vitest';
import {
  countSurvivors,
  deepFreeze,
  errorOf,
  range,
  slotsOf,
  undone,
} from '../../../tooling/conformance/suite/assertions.js';
import { isSame, withDice } from './dice.js';

const idOf = ({ id }) => id;
const make = (ids, options?) =>
  new KeyedCollection(
    idOf,
    ids.map((id) => ({ id })),
    options,
  );

function watch(store) {
  const seen = [];
  const stop = store.subscribe((item) => seen.push(item));
  return { seen, stop };
}

describe.each([
  ['a collection', undefined, (rows) => rows],
  ['a view', undefined, readonlyKeyedView],
  ['a collection with normalize', { normalize: (id) => id % 4 }, (rows) => rows],
  ['a collection with setKey', { setKey: (row, id) => (row.id = id) }, (rows) => rows],
])('on %s', (_, options, expose) => {
  it('tells a subscriber exactly what a select of that key does, under any edits', () => {
    let told = 0;
    withDice(8, 40, (roll) => {
      const rows = make([0, 1, 2], options);
      const source = expose(rows);
      const row = () => ({ id: roll(6) });
      const at = () => roll(rows.length + 1);
      const pairs = [];
      const steps = () => range(roll(4)).forEach(step);
      const EDITS = [
        () => rows.upsert(row()),
        () => rows.upsert(rows.at(at())),
        () => rows.insertRange(at(), [row(), row()]),
        () => rows.delete(roll(6)),
        () => rows.removeWhere(() => roll(3) === 0),
        () => rows.setAt(at(), row()),
        () => rows.changeKey(roll(6), roll(6)),
        () => rows.reconcile([row(), row()]),
        () => rows.replaceAll([row()]),
        () => rows.reverse(),
        () => (Object.assign(rows.at(at()), row()), rows.refreshKeys()),
        () => rows.batch(steps),
        () => rows.batch(() => (steps(), rows.push({}))),
        () => pairs.splice(roll(8), 1)[0]?.forEach(({ stop }) => stop()),
        subscribe,
        subscribe,
      ];
      function subscribe() {
        const key = roll(6);
        const rival = select(source, (all) => all.get(key), { equals: Object.is });
        pairs.push([selectItem(source, key), rival].map((store) => ({ store, ...watch(store) })));
      }
      function step() {
        try {
          EDITS[roll(EDITS.length)]();
        } catch {
          // Many of the edits are refused, which must tell both the same too.
        }
        for (const [ours, rival] of pairs) {
          const isRight =
            isSame(ours.seen, rival.seen) && ours.store.getSnapshot() === rival.store.getSnapshot();
          if (!isRight) faults.push([ours.seen.slice(), rival.seen.slice()]);
        }
      }
      const faults = [];
      range(60).forEach(step);
      expect(faults).toEqual([]);
      for (const [{ seen }] of pairs) told += seen.length - 1;
    });
    expect(told).toBeGreaterThan(200);
  });
});

describe.each([
  ['a collection', (rows) => rows],
  ['a view', readonlyKeyedView],
  ['a reactive proxy', reactive],
])('among 1,000 stores of %s', (_, expose) => {
  it.each([
    ['upsert', (rows) => rows.upsert({ id: 7 }), 1],
    ['delete', (rows) => rows.delete(7), 1],
    ['push of a key with no store', (rows) => rows.push({ id: -1 }), 0],
    ['move', (rows) => rows.move(0, 900), 0],
    ['reverse', (rows) => rows.reverse(), 0],
    ['removeRange', (rows) => rows.removeRange(5, 3), 3],
    ['changeKey', (rows) => rows.changeKey(7, -7), 1],
    ['batch', (rows) => rows.batch(() => [1, 2, 1].forEach((id) => rows.upsert({ id }))), 2],
  ])('a %s asks only those of the keys that it touched', (_, edit, count) => {
    // A store that is asked looks its key up, and only the stores' keys are strings.
    let asked = 0;
    const normalize = (id) => (typeof id === 'string' && asked++, Number(id));
    const rows = make(range(1000), { normalize });
    const source = expose(rows);
    for (const id of range(1000)) selectItem(source, `${id}`).subscribe(() => {});
    asked = 0;
    edit(rows);
    expect(asked).toBe(count);
  });
});

it('follows a key through a move to smaller storage', () => {
  const rows = make(range(5000));
  const { seen } = watch(selectItem(rows, 4999));
  rows.removeRange(0, 4990);
  rows.upsert({ id: 4999, n: 1 });
  expect(seen).toEqual([{ id: 4999 }, { id: 4999, n: 1 }]);
});

it('tells a subscriber that came inside a batch when that is undone', () => {
  const rows = make([]);
  let seen;
  undone(rows, () => {
    rows.push({ id: 1 });
    ({ seen } = watch(selectItem(rows, 1)));
  });
  expect(seen).toEqual([{ id: 1 }, undefined]);
});

it('tells a subscriber that came in a hook of the edit that the hook then makes', () => {
  let seen;
  class Watching extends KeyedCollection {
    insertItems(index, items) {
      ({ seen } = watch(selectItem(this, items[0].id)));
      super.insertItems(index, items);
    }
  }
  new Watching(idOf).push({ id: 1 });
  expect(seen).toEqual([undefined, { id: 1 }]);
});

it('goes through an override of get, also behind a view', () => {
  class WithDefault extends KeyedCollection {
    get(key) {
      return super.get(key) ?? super.get(0);
    }
  }
  const rows = new WithDefault(idOf);
  const watchers = [rows, readonlyKeyedView(rows)].map((source) => watch(selectItem(source, 5)));
  rows.push({ id: 0 });
  for (const { seen } of watchers) expect(seen).toEqual([undefined, { id: 0 }]);
});

it('follows a keyed collection of another release, as select does', () => {
  const rows = make([]);
  const methods = ['get', 'has', 'keyAt', '_observe'].map((name) => [name, rows[name].bind(rows)]);
  const { seen } = watch(selectItem(Object.fromEntries(methods), 1));
  rows.push({ id: 1 });
  expect(seen).toEqual([undefined, { id: 1 }]);
});

it('serves its subscribers with the other stores, and lets them edit', () => {
  const rows = make([1, 2]);
  const log = [];
  const subscribe = (name, store, run?) =>
    store.subscribe(
      (value) => (log.push(name), run?.(value)),
      () => log.push(`${name}?`),
    );
  subscribe('one', selectItem(rows, 1), (row) => row ?? rows.delete(2));
  subscribe('two', selectItem(rows, 2));
  subscribe('all', select(rows, String));
  log.length = 0;
  rows.delete(1);
  expect(log.join(' ')).toBe('one? all? one all two? all? two all');
});

it('serves the others when one subscriber throws, or unsubscribes another', () => {
  const rows = make([1]);
  const store = selectItem(rows, 1);
  store.subscribe((row) => row ?? (dropped.stop(), expect.fail('broken')));
  const [dropped, kept] = [watch(store), watch(store)];
  expect(() => rows.clear()).toThrow('broken');
  expect([dropped.seen.length, kept.seen.length]).toEqual([1, 2]);
});

it('takes a second unsubscribe for nothing, even after the key has a new subscriber', () => {
  const rows = make([1, 2]);
  for (const others of [[], [2]]) {
    for (const key of others) watch(selectItem(rows, key));
    const { stop } = watch(selectItem(rows, 1));
    stop();
    const next = watch(selectItem(rows, 1));
    stop();
    rows.upsert({ id: 1 });
    expect(next.seen).toHaveLength(2);
    next.stop();
  }
});

it('gives undefined for a key that none can have, and finds NaN and -0 as get does', () => {
  const rows = make([], { normalize: (id) => id.valueOf() });
  const watchers = [null, undefined, NaN, -0].map((key) => watch(selectItem(rows, key)));
  rows.push({ id: NaN }, { id: 0 });
  expect(watchers.map(({ seen }) => seen.length)).toEqual([1, 1, 2, 2]);
});

it('matches an object key and its reactive proxy as the collection does', () => {
  const key = {};
  const rows = reactive(make([]));
  const { seen } = watch(selectItem(rows, reactive(key)));
  const shown = [];
  effect(() => shown.push(selectItem(rows, key).getSnapshot()?.n));
  rows.push({ id: key, n: 1 });
  expect([seen.length, shown.at(-1)]).toEqual([2, 1]);
});

it('hears nothing of a deep copy, and reads a frozen collection', () => {
  const rows = make([1]);
  const { seen } = watch(selectItem(rows, 1));
  const copy = cloneDeep(rows);
  copy.delete(1);
  rows.push({ id: 2 });
  const frozen = watch(selectItem(deepFreeze(make([1])), 1));
  frozen.stop();
  expect([seen, frozen.seen, copy.length]).toEqual([[{ id: 1 }], [{ id: 1 }], 0]);
});

it('lets a subscriber leave a collection that has since been frozen', () => {
  const rows = make([1]);
  const { stop } = watch(selectItem(rows, 1));
  deepFreeze(rows);
  expect(stop).not.toThrow();
});

it('refuses a source that has no items by key', () => {
  for (const bad of [new Map(), [], new Query(make([1])), null]) {
    expect(errorOf(() => selectItem(bad, 1)).message).toMatch(
      /^Cannot select an item of .*: expected a KeyedCollection or its view$/,
    );
  }
});

it('leaves nothing on its source while it has no subscriber', async () => {
  const rows = make([1]);
  const other = watch(selectItem(rows, 1));
  const references = [true, false].flatMap((subscribes) => {
    const [key, run] = [{}, () => {}];
    const store = selectItem(rows, key);
    store.getSnapshot();
    if (subscribes) store.subscribe(run)();
    return [key, run, store].map((each) => new WeakRef(each));
  });
  expect(await countSurvivors(references)).toBe(0);
  other.stop();
  const before = slotsOf(rows);
  for (const key of range(1000)) watch(selectItem(rows, key)).stop();
  expect(slotsOf(rows)).toBe(before);
});

it('takes no more room once its last subscriber has left than a select does', () => {
  const [rows, plain] = [make([1, 2]), make([1, 2])];
  const watchers = [1, 1, 2].map((key) => watch(selectItem(rows, key)));
  for (const { stop } of watchers) stop();
  watch(select(plain, String)).stop();
  expect(slotsOf(rows)).toBe(slotsOf(plain));
});
