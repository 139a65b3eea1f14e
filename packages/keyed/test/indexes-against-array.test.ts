import {
  DuplicateKeyError,
  GroupIndex,
  KeyedCollection,
  SortedIndex,
  storeOf,
  UniqueIndex,
} from '@coll/keyed';
import { expect, it } from 'vitest';
import { range } from '../../../tooling/conformance/suite/assertions.js';
import { isSame, withDice } from './dice.js';

const TEAMS = [0, 1, 2, 3];
const INJECTED = new Error('injected');
const ABANDONED = new Error('abandoned');

/**
 * A collection with all three indexes. Every function of theirs throws once `fuse` has counted down.
 * The model is `rows`: for each item its stored keys, and when its score last changed.
 */
function makeWorld(roll, size) {
  const world = { fuse: -1, rows: new Map(), time: 0, nextId: 0 };
  const fused =
    (call) =>
    (...args) => {
      if (world.fuse-- === 0) throw INJECTED;
      return call(...args);
    };
  const orNone = (n) => (roll(8) === 0 ? [null, undefined][roll(2)] : n);
  const fields = () => ({
    email: orNone(roll(size * 40)),
    team: orNone(roll(4)),
    score: orNone(roll(12)),
  });
  const source = new KeyedCollection(({ id }) => id);
  const byEmail = new UniqueIndex(
    source,
    fused(({ email }) => email),
    { normalize: fused(String) },
  );
  const teams = new GroupIndex(
    source,
    fused(({ team }) => team),
    { normalize: fused(String) },
  );
  const ranking = new SortedIndex(
    source,
    fused(({ score }) => score),
    { compare: fused((a, b) => b - a) },
  );
  const views = [...TEAMS.map((team) => teams.get(team)), ranking];
  const fresh = () => ({ id: world.nextId++, ...fields() });
  return Object.assign(world, { source, byEmail, teams, ranking, views, fields, fresh });
}

/** Notes that the indexes have read these items, in this order. */
function store(world, items) {
  for (const item of items) {
    const old = world.rows.get(item.id);
    const since = old && old.score === item.score ? old.since : world.time++;
    world.rows.set(item.id, { ...item, since });
  }
}

/** Picks an edit. It returns the items whose keys that edit reads, and may be run again after a throw. */
function pickEdit(world, roll) {
  const { source, fresh, fields } = world;
  const { length } = source;
  const items = range(1 + roll(3)).map(fresh);
  if (length < 2) return () => (source.pushAll(items), items);
  const [a, b] = [roll(length), roll(length)];
  const changed = { ...source.at(a), ...fields(), ...(roll(2) && { score: source.at(a).score }) };
  const reading = (read, call) => () => (call(), read);
  const edits = [
    reading(items, () => source.pushAll(items)),
    reading(items, () => source.insertRange(a, items)),
    reading([items[0]], () => source.push(items[0])),
    reading(items, () => source.splice(a, b % 3, ...items)),
    reading([changed], () => source.upsert(changed)),
    reading([changed], () => source.setAt(a, changed)),
    reading([changed, ...items], () => source.upsertAll([changed, ...items])),
    reading([], () => source.delete(changed.id)),
    reading([], () => source.removeWhere((_, i) => i % 29 === a % 29)),
    reading([], () => source.move(a, b)),
    reading([], () => source.swap(a, b)),
    reading([], () => source.reverse({ start: Math.min(a, b), end: Math.max(a, b) })),
    reading([], () => source.sort((x, y) => ((x.id * b) % 7) - ((y.id * b) % 7))),
    reading([], () => Object.assign(source.at(a), changed)),
    () => (source.refreshKeys(), source.toArray()),
    () => {
      const again = source.toArray().reverse();
      source.replaceAll(again);
      world.rows.clear();
      return again;
    },
  ];
  return edits[roll(edits.length)];
}

function expectAgreement(world) {
  const { source, rows, byEmail, teams, ranking, views } = world;
  world.fuse = -1;
  const items = source.toArray();
  const stored = (item) => rows.get(item.id);
  const ranked = items
    .filter((item) => stored(item).score != null)
    .sort((a, b) => stored(b).score - stored(a).score || stored(a).since - stored(b).since);
  const ranks = new Map(ranked.map((item, rank) => [item, rank]));
  const grouped = TEAMS.map((team) => items.filter((item) => stored(item).team === team));
  const emails = [...rows.values()].map(({ email }) => email).filter((email) => email != null);
  const owners = new Map(items.map((item) => [stored(item).email, item]));
  expect({
    views: [...grouped, ranked].map((expected, i) => isSame([...views[i]], expected)),
    teams: [...teams.keys()].sort(),
    ranks: items.every((item) => ranking.indexOfKey(item.id) === (ranks.get(item) ?? -1)),
    emails: emails.every((email) => byEmail.get(email) === owners.get(email)),
  }).toEqual({
    views: views.map(() => true),
    teams: TEAMS.filter((team) => grouped[team].length > 0),
    ranks: true,
    emails: true,
  });
}

/** Runs `work`, and returns its error, if any. After a throw, all must be as it was. */
function attempt(world, work) {
  const before = world.source.toArray();
  const rows = new Map(world.rows);
  const stores = world.views.map((view) => storeOf(view));
  const snapshots = stores.map(({ getSnapshot }) => getSnapshot());
  try {
    work();
    return undefined;
  } catch (error) {
    if (![INJECTED, ABANDONED].includes(error)) expect(error).toBeInstanceOf(DuplicateKeyError);
    world.rows = new Map([...world.rows, ...rows]);
    expect(isSame(world.source.toArray(), before)).toBe(true);
    expect(
      isSame(
        stores.map(({ getSnapshot }) => getSnapshot()),
        snapshots,
      ),
    ).toBe(true);
    return error;
  } finally {
    expectAgreement(world);
    // A store never shows stale items.
    expect(stores.every(({ getSnapshot }, i) => isSame(getSnapshot(), [...world.views[i]]))).toBe(
      true,
    );
  }
}

function step(world, roll, depth, injects) {
  if (depth < 2 && roll(5) === 0) {
    attempt(world, () =>
      world.source.batch(() => {
        for (let left = roll(5); left > 0; left--) step(world, roll, depth + 1, injects);
        if (roll(2) === 0) throw ABANDONED;
      }),
    );
    return;
  }
  const edit = pickEdit(world, roll);
  for (let call = injects ? 0 : -1; ; call++) {
    const error = attempt(world, () => {
      world.fuse = call;
      store(world, edit());
    });
    if (error !== INJECTED) return;
  }
}

it.each([
  ['a throw at every call of their functions', true, 8, 8],
  ['several leaves in each tree', false, 1300, 2],
])(
  'keeps indexes equal to filtering and sorting an array, with %s',
  (_, injects, size, numRuns) => {
    withDice(14, numRuns, (roll) => {
      const world = makeWorld(roll, size);
      const items = range(size).map((email) => ({ ...world.fresh(), email }));
      world.source.pushAll(items);
      store(world, items);
      for (let i = 0; i < 50; i++) step(world, roll, 0, injects);
    });
  },
);
