import { expect, it, vi } from 'vitest';
import { ArrayLeaderboard } from '../src/array-leaderboard.js';
import { IndexedLeaderboard } from '../src/leaderboard.js';

const names = (players) => players.map(({ name }) => name).join('');

it.each([IndexedLeaderboard, ArrayLeaderboard])(
  'ranks the first to reach a score higher: %o',
  (Board) => {
    const board = new Board([
      { name: 'a', team: 'red', score: 10 },
      { name: 'b', team: 'blue', score: 30 },
      { name: 'c', team: 'red', score: 20 },
    ]);
    board.save({ name: 'a', team: 'red', score: 30 });
    board.save({ name: 'b', team: 'red', score: 30 });
    board.save({ name: 'd', team: 'blue', score: 5 });
    expect([names(board.top(3)), board.rankOf('a'), board.rankOf('z')]).toEqual(['bac', 2, 0]);
    expect([names(board.between(5, 20)), names(board.team('red'))]).toEqual(['cd', 'abc']);
  },
);

it('runs as a program, in which 100,000 players agree with a plain Array', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const table = vi.spyOn(console, 'table').mockImplementation(() => {});
  await import('../src/main.js');
  expect(Object.keys(table.mock.lastCall[0])).toHaveLength(10);
  expect(log).toHaveBeenLastCalledWith('The Array gave the same answers after every round.');
});
