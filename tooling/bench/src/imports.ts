// What each package costs before its first call.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { DIST } from './harness/children.js';
import { median, pairedRatio } from './harness/statistics.js';
import type { Settings } from './harness/timing.js';
import { bundledSize } from './sizes.js';

export interface ImportRow {
  name: string;
  /** Of all its exports in one bundle. */
  bytes: number;
  milliseconds: number;
  /** Our time over lru-cache's. */
  times: number;
  atMost: number;
}

const AT_MOST = { keyed: 4, list: 3, 'ring-queue': 3, cache: 3, pool: 3 };
const TURNS = 21;

const timeImport = (name: string): number =>
  Number(execFileSync(process.execPath, [join(DIST, 'time-import.js'), name]));

export async function measureImports({ isQuick }: Settings): Promise<ImportRow[]> {
  const rows = [];
  for (const [folder, atMost] of Object.entries(AT_MOST)) {
    const name = `@coll/${folder}`;
    const [ours, theirs]: number[][] = [[], []];
    for (let turn = 0; turn < (isQuick ? 1 : TURNS); turn++) {
      ours.push(timeImport(name));
      theirs.push(timeImport('lru-cache'));
    }
    const bytes = await bundledSize(`export * from '${name}';`);
    const times = pairedRatio(theirs, ours).ratio;
    rows.push({ name, bytes, milliseconds: median(ours), times, atMost });
  }
  return rows;
}
