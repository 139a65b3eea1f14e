import { getEventListeners } from 'node:events';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { BareEnd, bothEnds, createRing } from './bare-ring.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function hideWaitAsync() {
  vi.stubGlobal('Atomics', Object.create(Atomics, { waitAsync: { value: undefined } }));
}

describe('attaching', () => {
  it.each(['writer', 'reader'])('refuses a second %s', (role) => {
    const { buffer } = bothEnds(2);
    const error = new TypeError(
      `Cannot attach a second ${role}: expected { takeOver: true } once the first has died`,
    );
    expect(() => new BareEnd(buffer, role)).toThrow(error);
    expect(() => new BareEnd(buffer, role, { takeOver: false })).toThrow(error);
  });

  it('leaves the place free when the options are refused', () => {
    const buffer = createRing(2);
    expect(() => new BareEnd(buffer, 'writer', { takeOver: 1 })).toThrow(
      new TypeError('Cannot use 1 as option "takeOver": expected a boolean'),
    );
    expect(new BareEnd(buffer, 'writer').limit).toBe(2);
  });

  it('goes on from the cursors of the ends that it takes over', () => {
    const { buffer, writer, reader } = bothEnds(3);
    [1, 2, 3].forEach((value) => writer.put(value));
    reader.take();
    new BareEnd(buffer, 'writer', { takeOver: true }).put(4);
    const successor = new BareEnd(buffer, 'reader', { takeOver: true });
    expect([successor.take(), successor.take(), successor.take()]).toEqual([2, 3, 4]);
  });

  it("inherits its own end's close, and not the other's", () => {
    const { buffer, writer } = bothEnds(1);
    writer.close();
    const attempt = (role) => () =>
      new BareEnd(buffer, role, { takeOver: true }).cursor.checkOpen('go');
    expect(attempt('writer')).toThrow(new TypeError('Cannot go after close: expected an open end'));
    expect(attempt('reader')).not.toThrow();
  });
});

describe.each(['writer', 'reader'])('a close by the %s', (role) => {
  it('shows to the writer at once, and to the reader when it has taken everything', () => {
    const ends = bothEnds(2);
    const { writer, reader } = ends;
    writer.put(1);
    expect([writer.closed, reader.closed]).toEqual([false, false]);
    ends[role].close();
    expect([writer.closed, writer.waitSync()]).toEqual([true, 'closed']);
    expect([reader.closed, reader.waitSync()]).toEqual([false, 'ready']);
    expect(reader.take()).toBe(1);
    expect([reader.closed, reader.waitSync()]).toEqual([true, 'closed']);
  });

  it('wakes a waiting reader and a waiting writer', async () => {
    const [empty, full] = [bothEnds(1), bothEnds(1)];
    full.writer.put(1);
    const waits = [empty.reader.wait(), full.writer.wait()];
    empty[role].close();
    full[role].close();
    expect(await Promise.all(waits)).toEqual(['closed', 'closed']);
  });
});

describe.each([
  ['with waitAsync', () => {}],
  ['without waitAsync', hideWaitAsync],
])('wait, %s,', (_, setUp) => {
  it('wakes for data and for room', async () => {
    setUp();
    const { writer, reader } = bothEnds(1);
    const forData = [reader.wait(), reader.wait({ timeout: 2 ** 40 })];
    writer.put(1);
    expect(await Promise.all(forData)).toEqual(['ready', 'ready']);
    const forRoom = writer.wait({ timeout: Infinity });
    reader.take();
    expect(await forRoom).toBe('ready');
  });

  it('times out when its time is up, and not before', async () => {
    setUp();
    vi.useFakeTimers();
    const { reader } = bothEnds(1);
    const settled = vi.fn();
    const waiting = reader.wait({ timeout: 50 });
    waiting.then(settled);
    await vi.advanceTimersByTimeAsync(49);
    expect(settled).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(await waiting).toBe('timeout');
  });

  it('rejects on abort, leaves no listener, and lets other waits go on', async () => {
    setUp();
    const { writer, reader } = bothEnds(1);
    const controller = new AbortController();
    const [aborted, other] = [reader.wait({ signal: controller.signal }), reader.wait()];
    controller.abort('stop');
    await expect(aborted).rejects.toBe('stop');
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    writer.put(1);
    expect(await other).toBe('ready');
  });
});

describe('wait', () => {
  it('holds a timer while it sleeps, and none afterwards', async () => {
    vi.useFakeTimers();
    const { writer, reader } = bothEnds(1);
    const waiting = reader.wait();
    await vi.advanceTimersByTimeAsync(60_000);
    expect(vi.getTimerCount()).toBe(1);
    writer.put(1);
    expect(await waiting).toBe('ready');
    expect(vi.getTimerCount()).toBe(0);
  });

  it('rejects for a signal that is already aborted, even when ready', async () => {
    await expect(bothEnds(1).writer.wait({ signal: AbortSignal.abort('no') })).rejects.toBe('no');
  });

  it('takes null for no signal', async () => {
    await expect(bothEnds(1).reader.wait({ signal: null, timeout: 1 })).resolves.toBe('timeout');
  });

  it.each([{}, { aborted: false }, new EventTarget()])('rejects %o as a signal', async (signal) => {
    await expect(bothEnds(1).writer.wait({ signal })).rejects.toThrow(
      new TypeError('Cannot use [object] as option "signal": expected an AbortSignal'),
    );
  });
});

describe('with no timers and no `performance`, as in an AudioWorklet,', () => {
  // The test runner needs them back before it goes on.
  async function inWorklet(work) {
    for (const name of ['performance', 'setTimeout', 'clearTimeout'])
      vi.stubGlobal(name, undefined);
    try {
      return await work(bothEnds(1));
    } finally {
      vi.unstubAllGlobals();
    }
  }

  it('both waits time out', async () => {
    const waits = async ({ reader }) => [
      reader.waitSync({ timeout: 0 }),
      await reader.wait({ timeout: 2 }),
    ];
    expect(await inWorklet(waits)).toEqual(['timeout', 'timeout']);
  });

  it('wait wakes for data', async () => {
    expect(await inWorklet(({ reader, writer }) => [reader.wait(), writer.put(1)][0])).toBe(
      'ready',
    );
  });

  it('wait says what it lacks if there is no waitAsync either', async () => {
    hideWaitAsync();
    await expect(inWorklet(({ reader }) => reader.wait())).rejects.toThrow(
      new TypeError('Cannot wait: expected Atomics.waitAsync or setTimeout'),
    );
  });
});

describe('waitSync', () => {
  it('sleeps for what is left of its timeout', () => {
    vi.useFakeTimers();
    vi.advanceTimersByTime(1000);
    vi.spyOn(Atomics, 'wait').mockImplementation((words, index, value, timeout) =>
      vi.advanceTimersByTime(Math.min(timeout, 30)),
    );
    expect(bothEnds(1).reader.waitSync({ timeout: 40 })).toBe('timeout');
    expect(performance.now()).toBe(1040);
  });

  it('times out on the real clock', () => {
    expect(bothEnds(1).reader.waitSync({ timeout: 2 })).toBe('timeout');
  });

  it('says to use wait where blocking is forbidden', () => {
    const cause = new TypeError('Atomics.wait cannot be called in this context');
    vi.spyOn(Atomics, 'wait').mockImplementation(() => {
      throw cause;
    });
    expect(() => bothEnds(1).reader.waitSync()).toThrow(
      new TypeError('Cannot block this thread: expected wait in place of waitSync', { cause }),
    );
  });
});

describe.each(['wait', 'waitSync'])('%s', (method) => {
  const call = async (end, options) => end[method](options);

  it('only looks when the timeout is 0', async () => {
    const { writer, reader } = bothEnds(1);
    expect(await call(reader, { timeout: 0 })).toBe('timeout');
    expect(await call(writer, { timeout: 0 })).toBe('ready');
  });

  it.each([
    [{ timeout: -1 }, new RangeError('Cannot set timeout to -1: expected 0 to Infinity')],
    [{ timeout: NaN }, RangeError],
    [{ timeout: '1' }, new TypeError('Cannot use "1" as option "timeout": expected a number')],
    [{ timeOut: 1 }, 'Cannot use option "timeOut": expected timeout'],
    [100, new TypeError('Cannot use 100 as options: expected an object')],
  ])('refuses %o', async (options, error) => {
    await expect(call(bothEnds(1).writer, options)).rejects.toThrow(error);
  });
});
