import { SharedRingPool, SharedSlotPool } from '@coll/pool';
import { describe, expect, it } from 'vitest';
import { runProgram, startWorker } from '../../core/test/threads/threads.js';

const program = (name) => new URL(`programs/${name}.js`, import.meta.url);

describe('SharedRingPool between real threads', () => {
  const create = (limit) =>
    SharedRingPool.create({ half: Float64Array, id: Uint32Array }, { limit });
  const run = (options) => startWorker(program('record-end'), options).result;

  it.each([
    [2_000_000, 61, 'spin', 'spin'],
    [20_000, 3, 'spin', 'spin'],
    [1_000_000, 61, 'waitSync', 'waitSync'],
    [20_000, 1, 'waitSync', 'waitSync'],
    [20_000, 2, 'spin', 'wait'],
  ])('passes %i records through %i slots, by %s and %s', async (count, limit, writes, reads) => {
    const buffer = create(limit);
    const ends = [
      run({ role: 'writer', buffer, stall: writes, count }),
      run({ role: 'reader', buffer, stall: reads }),
    ];
    expect(await Promise.all(ends)).toEqual([count, count]);
  });

  it.each([
    ['writer', 'reader'],
    ['reader', 'writer'],
  ])('goes on from where a %s died', async (role, otherRole) => {
    const shared = { buffer: create(3), stall: 'waitSync', count: 2000 };
    const survivor = run({ ...shared, role: otherRole });
    await expect(run({ ...shared, role, dieAt: 1000 })).rejects.toThrow('Died in the middle');
    await expect(run({ ...shared, role })).rejects.toThrow(`Cannot attach a second ${role}`);
    const successor = run({ ...shared, role, first: 1000, takeOver: true });
    expect(await Promise.all([survivor, successor])).toEqual([2000, 2000]);
  });
});

describe('SharedSlotPool among real threads', () => {
  it('never gives a slot two owners, and loses none', async () => {
    const fields = { owner: Int32Array, uses: Float64Array };
    const buffer = SharedSlotPool.create(fields, { limit: 5 });
    const job = {
      buffer,
      loans: 500_000,
      threads: 4,
      arrivals: new Int32Array(new SharedArrayBuffer(4)),
    };
    const served = await Promise.all(
      Array.from({ length: job.threads }, () => startWorker(program('slot-borrower'), job).result),
    );
    const pool = SharedSlotPool.attach(buffer, fields);
    const sum = (numbers) => numbers.reduce((a, b) => a + b);
    expect(sum(pool.columns.uses)).toBe(sum(served));
    expect(Array.from({ length: 6 }, () => pool.acquire())).toEqual([0, 1, 2, 3, 4, undefined]);
  });
});

describe('ten million steady operations', () => {
  it.each(['ObjectPool', 'RingPool', 'SharedRingPool', 'SharedSlotPool'])(
    'on %s cause no garbage collection',
    async (name) => {
      expect(await runProgram(program('steady-pool'), name)).toBe(0);
    },
  );

  it('with no pool do cause some', async () => {
    expect(await runProgram(program('steady-pool'), 'no pool')).toBeGreaterThan(0);
  });
});

it('a process exits though an AsyncPool has an idle item and time limits of ten minutes', async () => {
  expect(await runProgram(program('idle-pool'))).toBe(1);
});
