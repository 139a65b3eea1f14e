// What a keyed collection costs besides its mean time: its worst pause.
import { random } from '../case.js';
import type { Probe } from '../probes.js';
import { makeLeague, makePlayers } from './players.js';

const TEAMS = 100;

export const KEYED_PROBES: Probe[] = [
  {
    id: 'keyed-pause',
    title: 'KeyedCollection of 1M with three indexes: the longest delete or push, of 1.2M each',
    unit: 'ms',
    isCleanOnly: true,
    atMost: 332,
    measure(scale) {
      const all = makePlayers(1_000_000 * scale, TEAMS);
      const league = makeLeague(all);
      const roll = random();
      let longest = 0;
      // More deletes than items, so that the gaps must be closed at least once.
      for (let i = 0; i < all.length * 1.2; i++) {
        const player = all[roll() % all.length];
        const start = performance.now();
        league.players.delete(player.id);
        const between = performance.now();
        league.players.push(player);
        longest = Math.max(longest, between - start, performance.now() - between);
      }
      return longest;
    },
  },
];
