import assert from 'node:assert';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Cursor } from '../../src/threads/cursor.js';
import { BareEnd, createRing } from './bare-ring.js';
import { checkpoint, dieAfter, explore } from './interleavings.js';

afterEach(() => vi.restoreAllMocks());

/** One thread sends 1 to `count` and closes. The other counts what comes, and checks the order. */
function transfer(limit, count) {
  const buffer = createRing(limit);
  const write = () => {
    const writer = new BareEnd(buffer, 'writer');
    for (let value = 1; value <= count; value++) {
      assert.equal(writer.waitSync(), 'ready');
      checkpoint('may put', value, writer);
      writer.put(value);
      checkpoint('has put', value, writer);
    }
    writer.close();
    return count;
  };
  const read = () => {
    const reader = new BareEnd(buffer, 'reader');
    let taken = 0;
    while (reader.waitSync() === 'ready') {
      checkpoint('may take', taken, reader);
      assert.equal(reader.take(), ++taken, 'A value is wrong');
      checkpoint('has taken', taken, reader);
    }
    assert.equal(taken, count, 'A value was left behind');
    return taken;
  };
  return explore(buffer, [write, read]);
}

/** The writer dies at some step of sending one value. Its successor sends it if it has not gone. */
function succession(steps) {
  const buffer = createRing(2);
  const write = () => {
    dieAfter(steps, () => new BareEnd(buffer, 'writer').put(7));
    const successor = new BareEnd(buffer, 'writer', { takeOver: true });
    if (successor.cursor.slot === 0) successor.put(7);
    return successor.cursor.slot;
  };
  const read = () => {
    const reader = new BareEnd(buffer, 'reader');
    reader.waitSync();
    return reader.take();
  };
  return explore(buffer, [write, read]);
}

describe('in every interleaving', () => {
  it.each([
    [1, 2],
    [2, 3],
  ])('a ring of %i passes %i values in order, and loses no wake-up', (limit, count) => {
    expect(transfer(limit, count)).toEqual([[count, count]]);
  });

  it("the reader's close wakes a writer that waits for room", () => {
    const buffer = createRing(1);
    const write = () => {
      const writer = new BareEnd(buffer, 'writer');
      writer.put(1);
      return writer.waitSync();
    };
    const close = () => new BareEnd(buffer, 'reader').close();
    expect(explore(buffer, [write, close])).toEqual([['closed', null]]);
  });

  it.each([0, 1, 2, 3, 4, 5, 6])('a writer that dies after %i steps can be replaced', (steps) => {
    expect(succession(steps)).toEqual([[1, 7]]);
  });
});

describe('the interleaving check catches', () => {
  const plant = (target, method, fault) => vi.spyOn(target, method).mockImplementation(fault);

  it('publishing before writing', () => {
    plant(BareEnd.prototype, 'put', function (value) {
      const { slot } = this.cursor;
      this.pass(1);
      this.values[slot] = value;
    });
    expect(() => transfer(2, 3)).toThrow('A value is wrong');
  });

  it('releasing before reading', () => {
    plant(BareEnd.prototype, 'take', function () {
      const { slot } = this.cursor;
      this.pass(1);
      return this.values[slot];
    });
    expect(() => transfer(2, 3)).toThrow('A value is wrong');
  });

  it('skipping the second look before sleeping', () => {
    plant(Cursor.prototype, 'watch', function () {
      return Atomics.or(this.words, this.other, 1) | 1;
    });
    expect(() => transfer(2, 3)).toThrow('A wake-up was lost');
  });

  it('closing without changing the word that a sleeper is about to sleep on', () => {
    plant(Cursor.prototype, 'wakeBoth', function () {
      Atomics.notify(this.words, this.own);
    });
    expect(() => transfer(2, 1)).toThrow('A wake-up was lost');
  });

  it('looking for data before reading the closed flag', () => {
    plant(Cursor.prototype, 'state', function () {
      if (this.available(1)) return 'ready';
      return Atomics.load(this.words, 65) ? 'closed' : undefined;
    });
    expect(() => transfer(2, 1)).toThrow('A value was left behind');
  });

  it('taking over without the notify that the dead end owed', () => {
    plant(Cursor.prototype, 'wakeBoth', () => {});
    expect(() => succession(5)).toThrow('A wake-up was lost');
  });
});
