import { Channel, receiveAny, SharedRing } from '@coll/ring-queue';
import { describe, expect, it } from 'vitest';
import { countSurvivors } from '../../../tooling/conformance/suite/assertions.js';
import { bareController } from '../../core/test/bare-controller.js';
import { collect, filled, takeAll } from './channels.js';

const emptyReader = () =>
  SharedRing.reader(SharedRing.create(Uint8Array, { limit: 1 }), Uint8Array);

describe.each([
  ['send', (options) => filled([]).send(1, options), 'TimeoutError'],
  ['receive', (options) => filled([]).receive(options), 'TimeoutError'],
  ['receiveMany', (options) => filled([]).receiveMany({ max: 2, ...options }), 'TimeoutError'],
  ['receiveAny', (options) => receiveAny([filled([]), filled([])], options), 'TimeoutError'],
  ["a shared ring's wait", (options) => emptyReader().wait(options), 'timeout'],
])('%s', (_, call, timedOut) => {
  const nameOf = (promise) => promise.catch((error) => error.name);

  it('takes a fractional timeout, but no negative one', async () => {
    expect(await nameOf(call({ timeout: 1.5 }))).toBe(timedOut);
    expect(await nameOf(call({ timeout: -0.5 }))).toBe('RangeError');
  });

  it('rejects with an AbortError for a signal that has no reason', async () => {
    const { signal, abort } = bareController();
    const during = call({ signal });
    abort();
    const names = await Promise.all([during, call({ signal })].map(nameOf));
    expect(names).toEqual(['AbortError', 'AbortError']);
  });
});

it('lets waitSync and linger have fractional times, but no negative linger', async () => {
  expect(emptyReader().waitSync({ timeout: 0.5 })).toBe('timeout');
  const channel = filled([1], { limit: 9 });
  expect(await channel.receiveMany({ max: 2, linger: 0.5 })).toEqual([1]);
  expect(() => channel.batches({ max: 2, linger: -0.5 })).toThrow(
    new RangeError('Cannot set linger to -0.5: expected 0 to Infinity'),
  );
});

describe('an iterator that is left', () => {
  const DONE = { value: undefined, done: true };

  it("ends its own waiting steps, and nobody else's", async () => {
    const channel = new Channel({ limit: 9 });
    const [leaver, stayer] = [0, 1].map(() => channel[Symbol.asyncIterator]());
    const steps = [leaver, stayer, leaver, stayer, leaver].map((iterator) => iterator.next());
    channel.trySend(1);
    void leaver.return();
    for (const item of [2, 3, 4]) channel.trySend(item);
    const step = (value) => ({ value, done: false });
    expect(await Promise.all(steps)).toEqual([step(1), step(2), DONE, step(3), DONE]);
    expect(takeAll(channel)).toEqual([4]);
  });

  it('gives no item that it lingered over to a later step of its own', async () => {
    const channel = filled([1], { limit: 9 });
    const batches = channel.batches({ max: 2, linger: Infinity });
    const steps = [batches.next(), batches.next()];
    const behind = channel.receive();
    await batches.return();
    expect([await Promise.all(steps), await behind]).toEqual([[DONE, DONE], 1]);
  });

  it('may have met the reason for a close already', async () => {
    const channel = filled([]);
    const iterator = channel[Symbol.asyncIterator]();
    const items = collect(iterator);
    channel.close('broken');
    await expect(items).rejects.toBe('broken');
    expect(await iterator.return(7)).toEqual({ value: 7, done: true });
  });
});

it('keeps no item alive in an iterator that has passed it on', async () => {
  const channel = filled([]);
  const iterator = channel[Symbol.asyncIterator]();
  const ref = new WeakRef({});
  void iterator.next();
  channel.trySend(ref.deref());
  expect(await countSurvivors([ref])).toBe(0);
  await iterator.return();
});
