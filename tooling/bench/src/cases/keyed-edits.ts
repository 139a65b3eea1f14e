// Edits of a keyed collection, alone and under each index, beside the code that it replaces.
import { GroupIndex, KeyedCollection, SortedIndex } from '@coll/keyed';
import { type Case, type Contestant, forEach, random } from '../case.js';
import { BTree } from '../peers.js';
import { keyOf, makeRows, type Row, stringKey, toMap } from './keyed.js';
import { idOf, makePlayers, type Player, scoreOf } from './players.js';

const TEAMS = 100;
const EDITS = 20_000;

interface Rows {
  delete(key: Row['key']): boolean;
}

/** Each gives a collection of the rows, and a function that appends one and returns the size. */
const APPENDERS: Record<string, (rows: Row[]) => [Rows, (row: Row) => number]> = {
  coll(rows) {
    const keyed = new KeyedCollection(keyOf, rows);
    return [keyed, (row) => keyed.push(row)];
  },
  Map(rows) {
    const map = toMap(rows);
    return [map, (row) => map.set(row.key, row).size];
  },
};

/** As many deletes as items, so that every run pays its share of closing the gaps. */
const churning = forEach(APPENDERS, (make) => (size) => {
  const rows = makeRows(size, stringKey);
  const [keyed, append] = make(rows);
  const roll = random();
  return () => {
    let total = 0;
    for (let i = 0; i < size; i++) {
      const row = rows[roll() % size];
      if (keyed.delete(row.key)) total += append(row);
    }
    return total;
  };
});

/** Each makes a function that replaces a row, and tells the listener what came and went. */
const NOTIFIERS: Record<
  string,
  (rows: Row[], hear: (row: Row, previous: Row) => void) => (row: Row) => unknown
> = {
  coll(rows, hear) {
    const keyed = new KeyedCollection(keyOf, rows);
    keyed.subscribe((change) => {
      if (change.type === 'set') hear(change.item, change.previous);
    });
    return (row) => keyed.upsert(row);
  },
  'Map + Set'(rows, hear) {
    type Change = { type: 'insert'; item: Row } | { type: 'set'; item: Row; previous: Row };
    const map = toMap(rows);
    const listeners = new Set<(change: Change) => void>();
    listeners.add((change) => {
      if (change.type === 'set') hear(change.item, change.previous);
    });
    return (item) => {
      const previous = map.get(item.key);
      map.set(item.key, item);
      const change: Change = previous ? { type: 'set', item, previous } : { type: 'insert', item };
      for (const listener of listeners) listener(change);
    };
  },
};

/** A way to replace a player, and a figure that only a view which has kept up can give. */
type Follow = (all: Player[]) => { upsert(player: Player): unknown; digest(): number };

const byId = (all: Player[]): Map<string, Player> =>
  new Map(all.map((player) => [player.id, player]));

const RANKERS: Record<string, Follow> = {
  coll(all) {
    const players = new KeyedCollection(idOf, all);
    const ranking = new SortedIndex(players, (player) => player.score);
    return {
      upsert: (player) => players.upsert(player),
      digest: () => ranking.length + (ranking.ceiling(2 ** 29) as Player).score,
    };
  },
  'sorted-btree + Map'(all) {
    const players = byId(all);
    const ranking = new BTree(all.map((player) => [player.score, player]));
    return {
      upsert(player) {
        const previous = players.get(player.id);
        if (previous) ranking.delete(previous.score);
        players.set(player.id, player);
        ranking.set(player.score, player);
      },
      digest: () => ranking.size + (ranking.getPairOrNextHigher(2 ** 29) as [number, Player])[0],
    };
  },
};

function digestTeams(sizeOf: (team: number) => number): number {
  let digest = 0;
  for (let team = 0; team < TEAMS; team++) digest = (Math.imul(digest, 31) + sizeOf(team)) | 0;
  return digest;
}

const GROUPERS: Record<string, Follow> = {
  coll(all) {
    const players = new KeyedCollection(idOf, all);
    const teams = new GroupIndex(players, (player) => player.team);
    // From here on, the order in which the items came says nothing of their positions.
    players.move(all.length - 1, 0);
    return {
      upsert: (player) => players.upsert(player),
      digest: () => digestTeams((team) => teams.get(team).length),
    };
  },
  'Map of Maps'(all) {
    const players = new Map<string, Player>();
    const teams = new Map<number, Map<string, Player>>();
    const upsert = (player: Player): void => {
      const previous = players.get(player.id);
      if (previous) teams.get(previous.team)?.delete(player.id);
      players.set(player.id, player);
      let team = teams.get(player.team);
      if (!team) teams.set(player.team, (team = new Map()));
      team.set(player.id, player);
    };
    all.forEach(upsert);
    return { upsert, digest: () => digestTeams((team) => teams.get(team)?.size ?? 0) };
  },
};

/** Replaces random players with what `edit` makes of them. Its second argument counts up. */
function editing(edit: (player: Player, turn: number) => Player): (make: Follow) => Contestant {
  return (make) => (size) => {
    const players = makePlayers(size, TEAMS);
    const { upsert, digest } = make(players);
    const roll = random();
    let turn = size;
    return () => {
      for (let i = 0; i < EDITS; i++) {
        const index = roll() % size;
        upsert((players[index] = edit(players[index], turn++)));
      }
      return digest();
    };
  };
}

export const KEYED_EDIT_CASES: Case[] = [
  {
    id: 'keyed-churn-map',
    title: 'KeyedCollection: delete + push, 100k items, no position read',
    size: 100_000,
    rows: [{ rivals: ['Map'], target: 0.45 }],
    contestants: churning,
  },
  {
    id: 'keyed-upsert-listener',
    title: 'KeyedCollection: upsert with a listener, 5k items',
    size: 5000,
    rows: [{ rivals: ['Map + Set'], target: 0.6 }],
    contestants: forEach(NOTIFIERS, (make) => (size) => {
      const rows = makeRows(size, stringKey);
      let gained = 0;
      const upsert = make(rows, (row, previous) => (gained += row.value - previous.value));
      const roll = random();
      return () => {
        for (let value = 0; value < EDITS; value++) upsert({ key: rows[roll() % size].key, value });
        return gained;
      };
    }),
  },
  {
    id: 'keyed-upsert-sorted',
    title: 'SortedIndex: upsert a new score, 100k items',
    size: 100_000,
    rows: [{ rivals: ['sorted-btree + Map'], target: 1.1 }],
    contestants: forEach(
      RANKERS,
      editing(({ id, team }, turn) => ({ id, team, score: scoreOf(turn) })),
    ),
  },
  {
    id: 'keyed-upsert-group',
    title: 'GroupIndex: upsert into another of 100 groups, 100k items, after a move',
    size: 100_000,
    rows: [{ rivals: ['Map of Maps'], target: 0.4 }],
    contestants: forEach(
      GROUPERS,
      editing(({ id, team, score }, turn) => ({
        id,
        team: (team + 1 + (scoreOf(turn) % (TEAMS - 1))) % TEAMS,
        score,
      })),
    ),
  },
];
