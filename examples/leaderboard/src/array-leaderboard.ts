import type { Leaderboard, Player } from './leaderboard.js';

interface Row {
  player: Player;
  /** When the player reached the present score. */
  since: number;
}

/** The same answers from a plain Array, which is sorted again for the first question after a change. */
export class ArrayLeaderboard implements Leaderboard {
  private readonly rows: Row[] = [];
  private readonly byName = new Map<string, Row>();
  private time = 0;
  private sorted: Player[] | undefined;

  constructor(players: Iterable<Player>) {
    for (const player of players) this.save(player);
  }

  save(player: Player): void {
    const row = this.byName.get(player.name);
    if (row) {
      if (row.player.score !== player.score) row.since = this.time++;
      row.player = player;
    } else {
      const added = { player, since: this.time++ };
      this.rows.push(added);
      this.byName.set(player.name, added);
    }
    this.sorted = undefined;
  }

  top(count: number): Player[] {
    return this.ranking().slice(0, count);
  }

  rankOf(name: string): number {
    return this.ranking().findIndex((player) => player.name === name) + 1;
  }

  between(low: number, high: number): Player[] {
    return this.ranking().filter(({ score }) => score >= low && score <= high);
  }

  team(name: string): Player[] {
    return this.rows.filter(({ player }) => player.team === name).map(({ player }) => player);
  }

  private ranking(): Player[] {
    return (this.sorted ??= [...this.rows]
      .sort((a, b) => b.player.score - a.player.score || a.since - b.since)
      .map(({ player }) => player));
  }
}
