import type { Case } from './case.js';
import { allCases } from './cases/index.js';
import type { Entry } from './harness/child.js';
import type { Side } from './harness/turns.js';

/** A first run that takes this many times the warm-up has warmed up by itself. */
const LONG_RUN = 4;

export async function openCase(entry: Extract<Entry, { contestant: string }>): Promise<Side> {
  const { size, contestants } = allCases(entry.traces).find(({ id }) => id === entry.id) as Case;
  const run = await contestants[entry.contestant](Math.ceil(size * entry.scale), entry.mode);
  let firstRunTime = 0;

  async function time(milliseconds: number): Promise<number> {
    const start = performance.now();
    for (let runs = 1; ; runs++) {
      await run();
      const elapsed = performance.now() - start;
      if (elapsed >= milliseconds) return elapsed / runs;
    }
  }

  return {
    async checksum() {
      const start = performance.now();
      const checksum = await run();
      firstRunTime = performance.now() - start;
      return checksum;
    },
    async warmUp(milliseconds) {
      if (firstRunTime <= milliseconds * LONG_RUN) await time(milliseconds);
    },
    time,
    isWarm: () => true,
  };
}
