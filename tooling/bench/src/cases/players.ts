// The items of the jobs that have indexes.
import { GroupIndex, KeyedCollection, SortedIndex, UniqueIndex } from '@coll/keyed';

export interface Player {
  readonly id: string;
  readonly team: number;
  readonly score: number;
}

export const idOf = (player: Player): string => player.id;

export function makePlayers(count: number, teams: number): Player[] {
  return Array.from({ length: count }, (_, n) => ({
    id: `player-${n}`,
    team: n % teams,
    score: scoreOf(n),
  }));
}

/** Scatters a counter over the small integers, and repeats none. So no two scores tie. */
export function scoreOf(n: number): number {
  const mixed = Math.imul(n, 0x2545f491) & 0x3fffffff;
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) & 0x3fffffff;
}

export interface League {
  players: KeyedCollection<string, Player>;
  holders: UniqueIndex<number, Player>;
  teams: GroupIndex<number, Player>;
  ranking: SortedIndex<string, number, Player>;
}

/** A collection with an index of each kind. */
export function makeLeague(all?: Player[]): League {
  const players = new KeyedCollection(idOf, all);
  return {
    players,
    holders: new UniqueIndex(players, (player) => player.score),
    teams: new GroupIndex(players, (player) => player.team),
    ranking: new SortedIndex(players, (player) => player.score),
  };
}
