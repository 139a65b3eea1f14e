import assert from 'node:assert';
import { ArrayLeaderboard } from './array-leaderboard.js';
import { IndexedLeaderboard, type Leaderboard } from './leaderboard.js';
import { makeSeason, play, type Standings } from './season.js';

const { players, rounds } = makeSeason(100_000, 20);

function timed(title: string, board: Leaderboard): Standings[] {
  const start = performance.now();
  const standings = play(board, rounds);
  console.log(`${title}: ${Math.round(performance.now() - start)} ms`);
  return standings;
}

console.log(`${players.length} players, ${rounds.length} rounds of ${rounds[0].length} changes`);
const standings = timed('With indexes', new IndexedLeaderboard(players));
assert.deepStrictEqual(standings, timed('With an Array', new ArrayLeaderboard(players)));

const { top, latest, rank, rivals, team } = standings[standings.length - 1];
console.table(Object.fromEntries(top.map((player, index) => [index + 1, player])));
console.log(`${latest.name} has ${latest.score} points, and is at rank ${rank}.`);
console.log(`${rivals.length} players are within 10 points of that.`);
console.log(`${latest.team} has ${team.length} players.`);
console.log('The Array gave the same answers after every round.');
