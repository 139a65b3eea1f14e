import assert from 'node:assert';
import { describe, expect, it } from 'vitest';
import { BareEnd, controlWords, createRing } from './bare-ring.js';
import { checkpoint, dieAfter, explore } from './interleavings.js';

/** One thread sends 1 to `count` and closes. The other counts what comes, and checks the order. */
function transfer(limit, count, { Writer = BareEnd, Reader = BareEnd } = {}) {
  const buffer = createRing(limit);
  const write = () => {
    const writer = new Writer(buffer, 'writer');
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
    const reader = new Reader(buffer, 'reader');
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
function succession(steps, Successor = BareEnd) {
  const buffer = createRing(2);
  const write = () => {
    dieAfter(steps, () => new BareEnd(buffer, 'writer').put(7));
    const successor = new Successor(buffer, 'writer', { takeOver: true });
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

// These ends each break one rule of the protocol. Words 0 and 32 are the cursors, and 64 and 65 the
// flags for having attached and closed.

class PublishesFirst extends BareEnd {
  put(value) {
    const { slot } = this.cursor;
    this.pass(1);
    this.values[slot] = value;
  }
}

class ReleasesFirst extends BareEnd {
  take() {
    const { slot } = this.cursor;
    this.pass(1);
    return this.values[slot];
  }
}

class LooksOnce extends BareEnd {
  waitSync() {
    while (!this.cursor.state()) Atomics.wait(this.words, 0, Atomics.or(this.words, 0, 1) | 1);
    return this.cursor.state();
  }
}

class OnlyNotifies extends BareEnd {
  close() {
    Atomics.or(this.words, 65, 1);
    Atomics.notify(this.words, 0);
  }
}

class ReadsFlagLast extends BareEnd {
  waitSync() {
    for (; ; this.cursor.sleepSync(Infinity)) {
      if (this.cursor.available(1)) return 'ready';
      if (Atomics.load(this.words, 65)) return 'closed';
    }
  }
}

class TakesOverQuietly extends BareEnd {
  constructor(buffer, role) {
    Atomics.and(controlWords(buffer), 64, ~1);
    super(buffer, role);
  }
}

describe('the interleaving check catches', () => {
  it.each([
    ['publishing before writing', 3, { Writer: PublishesFirst }, 'A value is wrong'],
    ['releasing before reading', 3, { Reader: ReleasesFirst }, 'A value is wrong'],
    ['skipping the second look before sleeping', 3, { Reader: LooksOnce }, 'A wake-up was lost'],
    [
      'closing without changing the word to sleep on',
      1,
      { Writer: OnlyNotifies },
      'A wake-up was lost',
    ],
    [
      'looking for data before reading the closed flag',
      1,
      { Reader: ReadsFlagLast },
      'A value was left behind',
    ],
  ])('%s', (_, count, ends, error) => {
    expect(() => transfer(2, count, ends)).toThrow(error);
  });

  it('taking over without the notify that the dead end owed', () => {
    expect(() => succession(5, TakesOverQuietly)).toThrow('A wake-up was lost');
  });
});
