import assert from 'node:assert';
import { SharedSlotPool } from '@coll/pool';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkpoint, explore } from '../../core/test/threads/interleavings.js';

const fields = { owner: Int32Array };
const create = (limit) => SharedSlotPool.create(fields, { limit });
const attach = (buffer) => SharedSlotPool.attach(buffer, fields);
const upTo = (limit) => Array.from({ length: limit }, (_, i) => i);

function acquireAll(pool) {
  const slots = [];
  for (let slot; (slot = pool.acquire()) !== undefined;) slots.push(slot);
  return slots.sort((a, b) => a - b);
}

describe('SharedSlotPool', () => {
  it.each([1, 31, 32, 33, 64, 100, 1100])('lends exactly %i slots, again and again', (limit) => {
    const pool = attach(create(limit));
    expect([pool.limit, pool.columns.owner.length]).toEqual([limit, limit]);
    for (let round = 0; round < 2; round++) {
      expect(acquireAll(pool)).toEqual(upTo(limit));
      upTo(limit).forEach((slot) => pool.release(slot));
    }
  });

  it('finds the free slot wherever it is, and whichever handle released it', () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 100 }),
      fc.array(fc.nat()),
      (limit, picks) => {
        const buffer = create(limit);
        const [taker, giver] = [attach(buffer), attach(buffer)];
        acquireAll(taker);
        for (const pick of picks) {
          giver.release(pick % limit);
          expect(acquireAll(taker)).toEqual([pick % limit]);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('spends one bit on each slot, after a word for the count', () => {
    const columnStart = (limit) => attach(create(limit)).columns.owner.byteOffset;
    expect([columnStart(31 * 32), columnStart(31 * 32 + 1)]).toEqual([256, 384]);
  });

  it('starts its search where it last released', () => {
    const pool = attach(create(100));
    acquireAll(pool);
    [3, 40].forEach((slot) => pool.release(slot));
    expect([pool.acquire(), pool.acquire()]).toEqual([40, 3]);
  });

  it.each([
    [1, new TypeError('Cannot release slot 1: expected one that is acquired')],
    [2, new RangeError('Cannot release slot 2: expected 0 to 1')],
    [-1, RangeError],
    [0.5, RangeError],
    [undefined, new TypeError('Cannot release slot undefined: expected a number')],
  ])('refuses to release %s, and changes nothing', (slot, error) => {
    const pool = attach(create(2));
    acquireAll(pool);
    pool.release(1);
    expect(() => pool.release(slot)).toThrow(error);
    expect(acquireAll(pool)).toEqual([1]);
  });
});

/** Thread `i` borrows `rounds[i]` times. It marks its slot, and checks that the mark stays. */
function contend(limit, rounds, join = attach) {
  const buffer = create(limit);
  const borrower = (count, id) => () => {
    const pool = join(buffer);
    const { owner } = pool.columns;
    let served = 0;
    for (let i = 0; i < count; i++) {
      const slot = pool.acquire();
      checkpoint(i, served, slot, pool);
      if (slot === undefined) continue;
      assert.equal(owner[slot], 0, 'A slot has two owners');
      owner[slot] = id + 1;
      assert.equal(Atomics.exchange(owner, slot, 0), id + 1, 'A slot has two owners');
      pool.release(slot);
      served++;
    }
    return served;
  };
  return explore(buffer, rounds.map(borrower), () =>
    assert.deepEqual(acquireAll(attach(buffer)), upTo(limit)),
  );
}

describe('SharedSlotPool, in every interleaving,', () => {
  it("survives a slot being released and taken again between another thread's steps", () => {
    expect(contend(2, [1, 2])).toEqual([[1, 2]]);
  });

  it('gives the last slot to one thread at a time', () => {
    expect(contend(1, [1, 1])).toEqual([
      [0, 1],
      [1, 0],
      [1, 1],
    ]);
  });

  it('lets just one of two racing releases through', () => {
    const buffer = create(1);
    attach(buffer).acquire();
    const release = () => {
      let refused = false;
      try {
        attach(buffer).release(0);
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        refused = true;
      }
      return refused;
    };
    expect(explore(buffer, [release, release])).toEqual([
      [false, true],
      [true, false],
    ]);
  });

  it('would be caught if it trusted an earlier look at the bits', () => {
    const attachHasty = (buffer) => {
      const pool = attach(buffer);
      const words = new Int32Array(buffer, 128, 2); // the count, and the bits
      const acquire = () => {
        Atomics.add(words, 0, 1);
        const slot = Atomics.load(words, 1) & 1;
        Atomics.or(words, 1, 1 << slot);
        return slot;
      };
      return { columns: pool.columns, acquire, release: (slot) => pool.release(slot) };
    };
    expect(() => contend(2, [1, 1], attachHasty)).toThrow(
      /two owners|expected one that is acquired/,
    );
  });
});
