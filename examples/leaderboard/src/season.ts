import type { Leaderboard, Player } from './leaderboard.js';

const TEAM_SIZE = 100;
const CHANGES_PER_ROUND = 1000;

/** What is shown after a round. */
export interface Standings {
  top: Player[];
  /** The player whose score changed last, and how that one stands. */
  latest: Player;
  rank: number;
  rivals: Player[];
  team: Player[];
}

/** The players at the start, and those who change in each round. It is the same on every run. */
export interface Season {
  players: Player[];
  rounds: Player[][];
}

export function makeSeason(playerCount: number, roundCount: number): Season {
  let state = 1;
  const roll = (bound: number): number => (state = (state * 48_271) % 2_147_483_647) % bound;
  const anyTeam = (): string => `team ${roll(Math.ceil(playerCount / TEAM_SIZE))}`;
  const players = Array.from({ length: playerCount }, (_, n) => ({
    name: `player ${n}`,
    team: anyTeam(),
    score: roll(50_000),
  }));
  const current = [...players];
  const change = (): Player => {
    const index = roll(playerCount);
    const { name, team, score } = current[index];
    current[index] = { name, team: roll(20) === 0 ? anyTeam() : team, score: score + roll(500) };
    return current[index];
  };
  const round = (): Player[] => Array.from({ length: CHANGES_PER_ROUND }, change);
  return { players, rounds: Array.from({ length: roundCount }, round) };
}

export function play(board: Leaderboard, rounds: Player[][]): Standings[] {
  return rounds.map((changed) => {
    for (const player of changed) board.save(player);
    const latest = changed[changed.length - 1];
    return {
      top: board.top(10),
      latest,
      rank: board.rankOf(latest.name),
      rivals: board.between(latest.score - 10, latest.score + 10),
      team: board.team(latest.team),
    };
  });
}
