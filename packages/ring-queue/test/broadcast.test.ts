import { getEventListeners } from 'node:events';
import { Broadcast, ChannelClosedError } from '@coll/ring-queue';
import { isReactive, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import {
  countSurvivors,
  errorOf,
  range,
  slotsOf,
} from '../../../tooling/conformance/suite/assertions.js';

const DONE = { value: undefined, done: true };
const message = (id, value, missed = 0) => ({ value: { id, value, missed }, done: false });
const listenersOf = (signal) => getEventListeners(signal, 'abort').length;
const settle = () => new Promise(setImmediate);

function published(limit, items) {
  const broadcast = new Broadcast({ limit });
  for (const item of items) broadcast.publish(item);
  return broadcast;
}

async function readAll(reader) {
  const messages = [];
  for await (const { id, value, missed } of reader) messages.push([id, value, missed]);
  return messages;
}

it('numbers its items from 1', () => {
  const broadcast = new Broadcast({ limit: 2 });
  expect([broadcast.limit, broadcast.lastId, broadcast.closed]).toEqual([2, 0, false]);
  expect(['a', 'b', 'c'].map((item) => broadcast.publish(item))).toEqual([1, 2, 3]);
  broadcast.close();
  expect([broadcast.limit, broadcast.lastId, broadcast.closed]).toEqual([2, 3, true]);
});

it('starts a reader where the stream is as read is called, or after the given id', async () => {
  const broadcast = published(3, 'abcd');
  const readers = [undefined, { after: undefined, signal: null }, { after: 3 }, { after: 0 }].map(
    (options) => broadcast.read(options),
  );
  broadcast.publish('e');
  broadcast.close();
  const [c, d, e] = [
    [3, 'c', 2],
    [4, 'd', 0],
    [5, 'e', 0],
  ];
  expect(await Promise.all(readers.map(readAll))).toEqual([[e], [e], [d, e], [c, d, e]]);
});

it('gives any value as it is, and does not await a promise', async () => {
  const items = [undefined, null, NaN, new Promise(() => {})];
  const reader = published(4, items).read({ after: 0 });
  for (const item of items) expect((await reader.next()).value.value).toBe(item);
});

it('refuses to publish once closed, and keeps the first reason', async () => {
  const broadcast = published(1, 'a');
  broadcast.close('gone');
  broadcast.close('later');
  const error = errorOf(() => broadcast.publish('b'));
  expect(error).toBeInstanceOf(ChannelClosedError);
  expect(error.message).toBe('Cannot publish after close: expected an open channel');
  expect([error.cause, broadcast.lastId]).toEqual(['gone', 1]);
  const reader = broadcast.read({ after: 0 });
  expect(await reader.next()).toEqual(message(1, 'a'));
  await expect(reader.next()).rejects.toBe('gone');
  expect(await reader.next()).toEqual(DONE);
});

it.each([
  [undefined, new TypeError('Cannot use undefined as option "limit": expected a number')],
  [{ limit: 0 }, new RangeError('Cannot set limit to 0: expected 1 to 67108864')],
  [{ limit: 1.5 }, new RangeError('Cannot set limit to 1.5: expected an integer, 1 to 67108864')],
  [{ limit: 1, size: 1 }, new TypeError('Cannot use option "size": expected limit')],
])('refuses the options %j', (options, error) => {
  expect(errorOf(() => new Broadcast(options))).toStrictEqual(error);
});

it.each([
  [{ after: 3 }, new RangeError('Cannot read after id 3: expected 0 to 2')],
  [{ after: -1 }, new RangeError('Cannot read after id -1: expected 0 to 2')],
  [{ after: NaN }, new RangeError('Cannot read after id NaN: expected an integer, 0 to 2')],
  [{ after: '1' }, new TypeError('Cannot use "1" as option "after": expected a number')],
  [{ timeout: 1 }, new TypeError('Cannot use option "timeout": expected after, signal')],
  [
    { signal: {} },
    new TypeError('Cannot use [object] as option "signal": expected an AbortSignal'),
  ],
])('refuses to read with %j', (options, error) => {
  expect(errorOf(() => published(1, 'ab').read(options))).toStrictEqual(error);
});

describe('a signal', () => {
  it('that is already aborted rejects the first step, though there is an item', async () => {
    const reader = published(1, 'a').read({ after: 0, signal: AbortSignal.abort('stop') });
    await expect(reader.next()).rejects.toBe('stop');
    expect(await reader.next()).toEqual(DONE);
  });

  it('wins over an item that an earlier listener publishes', async () => {
    const broadcast = new Broadcast({ limit: 1 });
    const controller = new AbortController();
    controller.signal.addEventListener('abort', () => broadcast.publish('late'));
    const step = broadcast.read({ signal: controller.signal }).next();
    controller.abort('stop');
    await expect(step).rejects.toBe('stop');
  });

  it('that aborts just after an item rejects the next step, and that of another reader', async () => {
    const [busy, quiet] = [published(1, ''), published(1, '')];
    const controller = new AbortController();
    const readers = [busy, quiet].map((each) => each.read({ signal: controller.signal }));
    const [served, waiting] = readers.map((reader) => reader.next());
    busy.publish('a');
    controller.abort('stop');
    await expect(waiting).rejects.toBe('stop');
    expect(await served).toEqual(message(1, 'a'));
    await expect(readers[0].next()).rejects.toBe('stop');
  });

  it('has one listener for all the readers that wait, and none once they do not', async () => {
    const broadcast = new Broadcast({ limit: 1 });
    const { signal } = new AbortController();
    const readers = range(20).map(() => broadcast.read({ signal }));
    expect(listenersOf(signal)).toBe(0);
    const ways = [() => broadcast.publish('a'), () => readers.forEach((each) => each.return())];
    for (const stopWaiting of ways) {
      const steps = Promise.all(readers.map((reader) => reader.next()));
      expect(listenersOf(signal)).toBe(1);
      stopWaiting();
      await steps;
      expect(listenersOf(signal)).toBe(0);
    }
  });

  it('keeps its listener from one step of a loop to the next', async () => {
    const broadcast = new Broadcast({ limit: 1 });
    const { signal } = new AbortController();
    const listen = vi.spyOn(signal, 'addEventListener');
    const reading = readAll(broadcast.read({ signal }));
    for (const item of 'abc') await settle(broadcast.publish(item));
    broadcast.close();
    expect([(await reading).length, listen.mock.calls.length, listenersOf(signal)]).toEqual([
      3, 1, 0,
    ]);
  });
});

it('gives the value of return back', async () => {
  expect(await published(1, '').read().return(7)).toEqual({ value: 7, done: true });
});

it('settles each step as a list of all the items would, whatever the schedule', async () => {
  const agrees = async (limit, actions) => {
    const broadcast = new Broadcast({ limit });
    const items = [];
    const readers = [];
    let ending;

    const serve = (reader) => {
      const { steps, signal } = reader;
      while (steps.length > 0) {
        const id = Math.max(reader.after + 1, items.length - limit + 1);
        let outcome;
        if (reader.done) outcome = DONE;
        else if (signal.aborted) outcome = 'aborted';
        else if (id > items.length) outcome = ending;
        else outcome = message(id, items[id - 1], id - reader.after - 1);
        if (outcome === undefined) return;
        if (outcome.value) reader.after = id;
        else reader.done = true;
        reader.expected[steps.shift()] = outcome;
      }
    };
    const expectAgreement = async () => {
      await settle();
      for (const { seen, expected } of readers) expect(seen).toEqual(expected);
    };

    for (const [kind, pick] of actions) {
      const reader = readers[pick % readers.length];
      if (kind === 'publish' && !ending) {
        expect(broadcast.publish(pick)).toBe(items.push(pick));
      } else if (kind === 'read') {
        const controller = new AbortController();
        const options = { after: Math.max(items.length - pick, 0), signal: controller.signal };
        const real = broadcast.read(options);
        readers.push({ ...options, controller, real, steps: [], seen: [], expected: [] });
      } else if (kind === 'close' && pick < 2) {
        broadcast.close(pick ? 'failed' : undefined);
        ending ??= pick ? 'failed' : DONE;
      } else if (kind === 'settle') {
        await expectAgreement();
      } else if (reader && kind === 'next') {
        const step = reader.seen.push('waiting') - 1;
        reader.expected.push('waiting');
        reader.steps.push(step);
        const note = (outcome) => (reader.seen[step] = outcome);
        reader.real.next().then(note, note);
      } else if (reader && kind === 'abort') {
        reader.controller.abort('aborted');
      } else if (reader && kind === 'return') {
        reader.real.return();
        reader.done = true;
      }
      readers.forEach(serve);
    }
    await expectAgreement();
  };
  const weights = { publish: 8, next: 12, read: 2, settle: 2, abort: 1, return: 1, close: 1 };
  const kind = fc.constantFrom(...Object.entries(weights).flatMap(([k, n]) => Array(n).fill(k)));
  const actions = fc.array(fc.tuple(kind, fc.nat(7)), { maxLength: 80, size: 'max' });
  await fc.assert(fc.asyncProperty(fc.integer({ min: 1, max: 6 }), actions, agrees), {
    seed: 32,
    numRuns: 300,
  });
});

describe('memory', () => {
  it('grows with the items up to the limit, however far behind a reader is', () => {
    expect(slotsOf(published(1e6, 'abc'))).toBe(4);
    const broadcast = new Broadcast({ limit: 100 });
    const reader = broadcast.read();
    range(5000).forEach((item) => broadcast.publish(item));
    expect([slotsOf(broadcast), slotsOf(reader)]).toEqual([100, 100]);
  });

  it('holds only the latest items, whoever has read them', async () => {
    const broadcast = new Broadcast({ limit: 3 });
    const readers = [broadcast.read(), broadcast.read()];
    readers[0].next();
    const refs = range(10).map(() => new WeakRef({}));
    for (const ref of refs) broadcast.publish(ref.deref());
    expect(await countSurvivors(refs.slice(0, 7))).toBe(0);
    expect((await readers[1].next()).value.value).toBe(refs[7].deref());
  });

  it.each([
    ['never asked', () => {}],
    ['was served', (reader, broadcast) => (reader.next(), broadcast.publish(1))],
    ['returned as it waited', (reader) => (reader.next(), reader.return())],
    [
      'was aborted',
      (reader, _, controller) => (reader.next().catch(() => {}), controller.abort(1)),
    ],
  ])('holds no reader that %s', async (_, act) => {
    const broadcast = new Broadcast({ limit: 1 });
    const controller = new AbortController();
    const ref = new WeakRef(broadcast.read({ signal: controller.signal }));
    act(ref.deref(), broadcast, controller);
    const left = [await countSurvivors([ref]), listenersOf(controller.signal)];
    expect([...left, broadcast.closed]).toEqual([0, 0, false]);
  });
});

it('is left unwrapped by Vue, as its readers are', () => {
  const broadcast = new Broadcast({ limit: 1 });
  const state = reactive({ broadcast, reader: broadcast.read() });
  expect([isReactive(state.broadcast), isReactive(state.reader)]).toEqual([false, false]);
});
