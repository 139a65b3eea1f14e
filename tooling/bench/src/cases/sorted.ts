import { GroupIndex, KeyedCollection } from '@coll/keyed';
import { SortedList } from '@coll/list';
import { type Case, forEach, random } from '../case.js';
import { BTree, SdslOrderedMap } from '../peers.js';
import { idOf, makePlayers, type Player } from './players.js';

interface Entry {
  key: number;
}

interface Ordered {
  add(entry: Entry): unknown;
  has(key: number): boolean;
  delete(key: number): boolean;
}

/** Distinct keys in no order, since the rivals are maps. */
function makeEntries(count: number): Entry[] {
  const roll = random();
  const keys = new Set<number>();
  while (keys.size < count) keys.add(roll() >>> 2);
  return Array.from(keys, (key) => ({ key }));
}

const ORDERED: Record<string, () => Ordered> = {
  coll: () => new SortedList<Entry, number>(undefined, { by: (entry) => entry.key }),
  'sorted-btree'() {
    const tree = new BTree<number, Entry>();
    return {
      add: (entry) => tree.set(entry.key, entry),
      has: (key) => tree.has(key),
      delete: (key) => tree.delete(key),
    };
  },
  'js-sdsl'() {
    const map = new SdslOrderedMap<number, Entry>([], undefined, true);
    return {
      add: (entry) => map.setElement(entry.key, entry),
      has: (key) => map.getElementByKey(key) !== undefined,
      delete: (key) => map.eraseElementByKey(key),
    };
  },
};

const TEAM_SIZE = 100;
const inTeams = (count: number): Player[] => makePlayers(count, Math.ceil(count / TEAM_SIZE));

/** Each makes a function that replaces the player at an index, and returns that player's team. */
const TEAMS: Record<string, (players: Player[]) => (index: number, player: Player) => Player[]> = {
  coll(all) {
    const players = new KeyedCollection(idOf, all);
    const teams = new GroupIndex(players, (player) => player.team);
    return (_, player) => {
      players.upsert(player);
      return teams.get(player.team).toArray();
    };
  },
  'Array filter'(all) {
    const players = all.slice();
    return (index, player) => {
      players[index] = player;
      return players.filter((other) => other.team === player.team);
    };
  },
};

export const SORTED_CASES: Case[] = [
  {
    id: 'sorted-list',
    title: 'SortedList: add, find and delete 100k',
    size: 100_000,
    rows: [{ rivals: ['sorted-btree', 'js-sdsl'], target: 1.2 }],
    contestants: forEach(ORDERED, (make) => (size) => {
      const entries = makeEntries(size);
      return () => {
        const ordered = make();
        let found = 0;
        for (let i = 0; i < size; i++) ordered.add(entries[i]);
        for (let i = 0; i < size; i++) found += Number(ordered.has(entries[i].key));
        for (let i = 0; i < size; i++) found += Number(ordered.delete(entries[i].key));
        return found;
      };
    }),
  },
  {
    id: 'group-index',
    title: 'GroupIndex: edit an item and list its group of 100, 100k items',
    size: 100_000,
    rows: [{ rivals: ['Array filter'], target: 50 }],
    contestants: forEach(TEAMS, (make) => (size) => {
      const players = inTeams(size);
      const transfer = make(players);
      const roll = random();
      return () => {
        let scores = 0;
        for (let i = 0; i < 100; i++) {
          const index = roll() % size;
          const { id, score } = players[index];
          const team = transfer(index, { id, team: players[roll() % size].team, score });
          scores = (scores + team.length + team[team.length >> 1].score) | 0;
        }
        return scores;
      };
    }),
  },
];
