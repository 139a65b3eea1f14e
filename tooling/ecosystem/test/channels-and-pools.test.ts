import { inspect } from 'node:util';
import {
  AsyncPool,
  BufferPool,
  ObjectPool,
  RingPool,
  SharedRingPool,
  SharedSlotPool,
} from '@coll/pool';
import { Channel, receiveAny, SharedRing } from '@coll/ring-queue';
import { expect as jest30 } from 'expect';
import { expect as jest29 } from 'expect-29';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { reactive, readonly, shallowReadonly } from 'vue';

afterEach(() => vi.restoreAllMocks());

const FIELDS = { id: BigInt64Array };
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const ignore = () => {};

const CHANNEL_EDITS = [
  (c) => c.send(9),
  (c) => c.trySend(9),
  (c) => c.receive(),
  (c) => c.tryReceive(),
  (c) => c.receiveMany({ max: Infinity }),
  (c) => c.batches({ max: Infinity }).next(),
  (c) => c[Symbol.asyncIterator]().next(),
  (c) => receiveAny([c]),
  (c) => c.close(),
  (c) => (c.limit = 9),
];

function channelWith(options, start) {
  const subject = new Channel({ limit: 1, ...options });
  const settled = [];
  const note = (outcome) => settled.push(outcome);
  for (const call of start(subject)) call.then(note, note);
  return { subject, edits: CHANNEL_EDITS, hidden: () => settled };
}

function ringWith(Ring, type, role, write, edits) {
  const buffer = Ring.create(type, { limit: 3 });
  const ends = { writer: Ring.writer(buffer, type), reader: Ring.reader(buffer, type) };
  write(ends.writer);
  const hidden = () => [...new Int32Array(buffer)];
  return { subject: ends[role], edits: [...edits, (end) => end.close()], hidden };
}

/**
 * For each class: how one prints in the middle of its work, and how to make that one, with its edits
 * and a look at whatever of it the print does not show.
 */
const SUBJECTS = [
  [
    'Channel { length: 1, limit: 1, closed: false }',
    () => channelWith({}, (c) => times(3, (i) => c.send(i))),
  ],
  [
    'Channel { length: 2, limit: 2, closed: false }',
    () => channelWith({ limit: 2, priority: Number }, (c) => times(3, (i) => c.send(i))),
  ],
  [
    'Channel { length: 0, limit: Infinity, closed: false }',
    () => {
      const { signal } = new AbortController();
      return channelWith({ limit: Infinity }, (c) => times(5000, () => c.receive({ signal })));
    },
  ],
  [
    'AsyncPool { idle: 1, inUse: 2, waiting: 0, limit: 4 }',
    async () => {
      const dispose = vi.fn();
      const subject = new AsyncPool({ create: Object, dispose, limit: 4 });
      const [idle] = await Promise.all(times(3, () => subject.acquire()));
      subject.release(idle);
      const edits = [(p) => p.evict(idle)];
      return { subject, edits, hidden: () => dispose.mock.calls };
    },
  ],
  [
    'ObjectPool { idle: 2, inUse: 1 }',
    () => {
      const callback = vi.fn();
      const subject = new ObjectPool({
        create: Object,
        reset: callback,
        dispose: callback,
        prefill: 3,
      });
      subject.acquire();
      const edits = ['clear', 'dispose', Symbol.dispose].map((name) => (p) => p[name]());
      return { subject, edits, hidden: () => callback.mock.calls };
    },
  ],
  [
    'BufferPool { idleBytes: 32 }',
    () => {
      const subject = new BufferPool(BigInt64Array);
      const [idle] = times(2, () => subject.acquire(4).fill(7n));
      subject.release(idle);
      const edits = [(p) => p.clear()];
      return { subject, edits, hidden: () => [...idle] };
    },
  ],
  [
    'RingPool { length: 1, limit: 3 }',
    () => {
      const subject = new RingPool({ create: Object, limit: 3 });
      const edits = [(p) => p.obtain(), (p) => p.commit(), (p) => p.release()];
      for (const step of [0, 1, 0]) edits[step](subject);
      return { subject, edits, hidden: ignore };
    },
  ],
  [
    'SharedSlotPool { limit: 2 }',
    () => {
      const buffer = SharedSlotPool.create(FIELDS, { limit: 2 });
      const subject = SharedSlotPool.attach(buffer, FIELDS);
      return { subject };
    },
  ],
  ...[
    ['ValueWriter', 'writer', (end) => end.write([2n])],
    ['ValueReader', 'reader', (end) => end.read(new BigInt64Array(1))],
  ].map(([name, role, edit]) => [
    `${name} { length: 1, limit: 3, closed: false }`,
    () => ringWith(SharedRing, BigInt64Array, role, (writer) => writer.write([1n]), [edit]),
  ]),
  ...[
    ['RecordWriter', 'writer', [(end) => end.obtain(), (end) => end.commit()]],
    ['RecordReader', 'reader', [(end) => end.release()]],
  ].map(([name, role, edits]) => [
    `${name} { length: 1, limit: 3, closed: false }`,
    () =>
      ringWith(SharedRingPool, FIELDS, role, (w) => [w.obtain(), w.commit(), w.obtain()], edits),
  ]),
];

/** What a call gives, or else what it throws or rejects with. */
const outcomeOf = (call) => new Promise((resolve) => resolve(call())).catch((error) => error);

describe.each(SUBJECTS)('%s', (printed, make) => {
  it('prints its counts, and no private field', async () => {
    const { subject } = await make();
    expect(inspect({ subject }, { breakLength: Infinity })).toBe(`{ subject: ${printed} }`);
  });

  it.each([
    ['29', jest29],
    ['30', jest30],
  ])("fails an assertion of Jest %s with Jest's own message", async (_, jest) => {
    const [{ subject }, other] = [await make(), await make()];
    Object.assign(other.subject, { extra: 1 });
    for (const matcher of ['toEqual', 'toStrictEqual', 'toMatchObject', 'toBe']) {
      const error = await outcomeOf(() => jest(subject)[matcher](other.subject));
      expect(error.matcherResult, error.stack).toHaveProperty('pass', false);
    }
    expect(inspect(subject)).toBe(printed);
  });
});

// A SharedSlotPool only lends, which is no edit.
const EDITABLE = SUBJECTS.filter(([printed]) => !printed.startsWith('SharedSlotPool'));

describe.each(EDITABLE)('%s', (printed, make) => {
  it.each([
    ['readonly', readonly],
    ['shallowReadonly', shallowReadonly],
    ['readonly over reactive', (subject) => readonly(reactive(subject))],
  ])("ends each edit through Vue's %s, says so, and changes nothing", async (_, wrap) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(ignore);
    const { subject, edits, hidden } = await make();
    await new Promise(setImmediate);
    const before = inspect(hidden());
    for (const edit of edits) {
      warn.mockClear();
      const outcome = await outcomeOf(() => edit(wrap(subject)));
      if (outcome instanceof Error) expect(outcome.message).toMatch(/through a read-only proxy/);
      else expect(warn, String(edit)).toHaveBeenCalled();
      expect([inspect(subject), inspect(hidden())], String(edit)).toEqual([printed, before]);
    }
  });
});

it("gives through Vue's readonly what a call gives that has done nothing", () => {
  vi.spyOn(console, 'warn').mockImplementation(ignore);
  const channel = readonly(new Channel({ limit: 1 }));
  const pool = readonly(new AsyncPool({ create: Object, limit: 1 }));
  expect([channel.trySend(1), pool.evict({})]).toEqual([false, false]);
});

it("leaves no receiver behind when a later channel of receiveAny's is read-only", async () => {
  vi.spyOn(console, 'warn').mockImplementation(ignore);
  const [open, other] = times(2, () => new Channel({ limit: 0 }));
  await expect(receiveAny([open, readonly(other)])).rejects.toThrow(TypeError);
  expect([open.trySend(1), other.trySend(1)]).toEqual([false, false]);
});

it("waits on channels that are behind Vue's reactive", async () => {
  const [a, b] = times(2, () => reactive(new Channel({ limit: 1 })));
  const receiving = receiveAny([a, b]);
  await Promise.all([b.send(1), a.send(2)]);
  expect([await receiving, a.tryReceive()]).toEqual([{ index: 1, value: 1 }, { value: 2 }]);
});
