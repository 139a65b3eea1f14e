// What a keyed collection costs besides its mean time: its peak heap, its least size, its worst pause.
import { spawnSync } from 'node:child_process';
import { KeyedCollection } from '@coll/keyed';
import { kept, random } from '../case.js';
import { weighKept } from '../heap.js';
import type { Probe } from '../probes.js';
import { idOf, makeLeague, makePlayers } from './players.js';

const TEAMS = 100;
/** Heap limits are tried in steps of so many MB, up to the most. */
const HEAP = { step: 16, most: 512 };

/** A program that loads items under three indexes, and then replaces them all by `call`. */
function bulkProgram(call: string, count: number): string {
  return `
    import * as coll from '${import.meta.resolve('@coll/keyed')}';
    const make = (round) => Array.from({ length: ${count} }, (_, n) => ({
      id: 'player-' + n,
      email: n + '@' + round,
      team: (n + round) % ${TEAMS},
      score: Math.imul(n + round, 0x2545f491) >>> 2,
    }));
    const players = new coll.KeyedCollection((player) => player.id);
    const emails = new coll.UniqueIndex(players, (player) => player.email);
    const teams = new coll.GroupIndex(players, (player) => player.team);
    const ranking = new coll.SortedIndex(players, (player) => player.score);
    ${call === 'pushAll' ? '' : 'players.pushAll(make(0));'}
    players.${call}(make(1));
    if (!emails.has('0@1') || teams.get(1).isEmpty || ranking.length !== ${count}) process.exit(1);
  `;
}

function fitsIn(megabytes: number, program: string): boolean {
  const flags = [`--max-old-space-size=${megabytes}`, '--input-type=module'];
  const { status, stderr } = spawnSync(process.execPath, flags, {
    input: program,
    encoding: 'utf8',
  });
  if (status === 0 || stderr.includes('out of memory')) return status === 0;
  throw new Error(`Cannot load the items: expected success or a full heap, not ${stderr}`);
}

/** Garbage hides the peak from every counter, so this finds the least limit that the call survives. */
function heapNeeded(call: string, atMost: number): Probe {
  return {
    id: `memory-keyed-${call}`,
    title: `KeyedCollection with three indexes: the heap that ${call} of 200k needs`,
    unit: 'MB',
    isCleanOnly: true,
    atMost,
    measure(scale) {
      const program = bulkProgram(call, 200_000 * scale);
      let [tooSmall, enough] = [0, HEAP.most];
      while (enough - tooSmall > HEAP.step) {
        const middle = (tooSmall + enough) / 2;
        if (fitsIn(middle, program)) enough = middle;
        else tooSmall = middle;
      }
      return enough;
    },
  };
}

export const KEYED_PROBES: Probe[] = [
  heapNeeded('pushAll', 160),
  heapNeeded('replaceAll', 200),
  heapNeeded('upsertAll', 256),
  {
    id: 'memory-keyed-small',
    title: 'KeyedCollection of three, after one delete',
    unit: 'bytes',
    atMost: 1200,
    measure(scale) {
      const three = makePlayers(3, TEAMS);
      const count = 20_000 * scale;
      const make = (): unknown => {
        const players = new KeyedCollection(idOf, three);
        players.delete(three[1].id);
        return players;
      };
      (() => (kept.value = Array.from({ length: count }, make)))();
      return weighKept() / count;
    },
  },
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
