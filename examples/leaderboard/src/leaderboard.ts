import { GroupIndex, KeyedCollection, SortedIndex } from '@coll/keyed';

export interface Player {
  readonly name: string;
  readonly team: string;
  readonly score: number;
}

/** What a game asks of its scores. Of two players with one score, the first to reach it ranks higher. */
export interface Leaderboard {
  /** Replaces the player of that name, or adds a new one. */
  save(player: Player): void;
  top(count: number): Player[];
  /** 1 for the best player, and 0 for a name that nobody has. */
  rankOf(name: string): number;
  /** The players with a score from `low` to `high`, best first. */
  between(low: number, high: number): Player[];
  /** The players of a team, in the order in which they were added. */
  team(name: string): Player[];
}

/** One collection holds the players, and two indexes follow it. */
export class IndexedLeaderboard implements Leaderboard {
  private readonly players: KeyedCollection<string, Player>;
  private readonly ranking: SortedIndex<string, number, Player>;
  private readonly teams: GroupIndex<string, Player>;

  constructor(players: Iterable<Player>) {
    this.players = new KeyedCollection((player) => player.name, players);
    this.ranking = new SortedIndex(this.players, (player) => player.score, {
      compare: (a, b) => b - a,
    });
    this.teams = new GroupIndex(this.players, (player) => player.team);
  }

  save(player: Player): void {
    this.players.upsert(player);
  }

  top(count: number): Player[] {
    return this.ranking.slice(0, count);
  }

  rankOf(name: string): number {
    return this.ranking.indexOfKey(name) + 1;
  }

  between(low: number, high: number): Player[] {
    // The sort descends, so the range starts at the high score.
    return [...this.ranking.range({ gte: high, lte: low })];
  }

  team(name: string): Player[] {
    return this.teams.get(name).toArray();
  }
}
