import { SharedRing } from '@coll/ring-queue';
import { describe, expect, it } from 'vitest';
import { runProgram, startWorker } from '../../core/test/threads/threads.js';

const program = (name) => new URL(`programs/${name}.js`, import.meta.url);
const startEnd = (role, buffer, stall, count?) =>
  startWorker(program('ring-end'), { role, buffer, stall, count });

describe('SharedRing between real threads', () => {
  it.each([
    [2_000_000, 61, 'spin', 'spin'],
    [1_000_000, 61, 'waitSync', 'waitSync'],
    [20_000, 3, 'wait', 'waitSync'],
  ])('passes %i values through %i slots, by %s and %s', async (count, limit, writes, reads) => {
    const buffer = SharedRing.create(Float64Array, { limit });
    const ends = [startEnd('writer', buffer, writes, count), startEnd('reader', buffer, reads)];
    expect(await Promise.all(ends.map((end) => end.result))).toEqual([count, count]);
  });

  it("lets the reader close on a dead writer's behalf, and lose nothing", async () => {
    const buffer = SharedRing.create(Float64Array, { limit: 5 });
    const reader = SharedRing.reader(buffer, Float64Array);
    const { worker } = startEnd('writer', buffer, 'waitSync', Infinity);
    await expect.poll(() => reader.length, { timeout: 30_000 }).toBe(5);
    await worker.terminate();
    reader.close();
    const target = new Float64Array(5);
    expect([await reader.wait(), reader.read(target), await reader.wait()]).toEqual([
      'ready',
      5,
      'closed',
    ]);
    expect([...target]).toEqual([0, 1, 2, 3, 4]);
  });
});

describe('SharedRing in a process of its own', () => {
  it('keeps it alive while a wait is pending, and no longer', async () => {
    expect(await runProgram(program('lone-wait'))).toBe('ready');
  });

  it('causes no garbage collection in steady use', async () => {
    expect(await runProgram(program('steady-ring'))).toBe(0);
  });
});
