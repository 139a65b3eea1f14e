import { getEventListeners } from 'node:events';
import { checkWait, startTimer, WaitQueue } from '@coll/core/kit';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { bareController } from './bare-controller.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const newQueue = () => new WaitQueue('receive', 'an item');
const waiter = (name?) => ({ name, reject: vi.fn() });
const namesIn = (queue) => queue.removeWhere(() => true).map(({ name }) => name);

describe('a waiter that is removed by its place', () => {
  it.each([
    [0, 'bc'],
    [1, 'ac'],
    [2, 'ab'],
  ])('leaves from position %i, and only once', (position, rest) => {
    const queue = newQueue();
    const places = [...'abc'].map((name) => queue.push(waiter(name)));
    queue.remove(places[position]);
    queue.remove(places[position]);
    queue.push(waiter('d'));
    expect([queue.length, namesIn(queue).join('')]).toEqual([3, `${rest}d`]);
  });

  it('is not settled, and takes its timer and its listener with it', () => {
    const [queue, leaver, { signal }] = [newQueue(), waiter(), new AbortController()];
    queue.remove(queue.push(leaver, { signal, timeout: 5 }));
    expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
    expect(leaver.reject).not.toHaveBeenCalled();
  });
});

it('removes the waiters that match, and keeps the others in order', () => {
  const queue = newQueue();
  for (const name of 'abcd') queue.push(waiter(name));
  const removed = queue.removeWhere(({ name }) => 'bc'.includes(name)).map(({ name }) => name);
  expect([removed.join(''), namesIn(queue).join('')]).toEqual(['bc', 'ad']);
});

describe('a signal', () => {
  it('has one listener for the waiters of any number of queues, and can be used again', () => {
    const controller = new AbortController();
    const { signal } = controller;
    const [queues, waiters] = [newQueue, waiter].map((make) => Array.from({ length: 20 }, make));
    queues[0].remove(queues[0].push(waiter(), { signal }));
    queues.forEach((queue, i) => queue.push(waiters[i], { signal }));
    queues[0].shift();
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort(null);
    expect(waiters.map(({ reject }) => reject.mock.calls)).toEqual([
      [],
      ...Array(19).fill([[null]]),
    ]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('that has no reason gives an error named AbortError, before a wait or during it', () => {
    const [controller, waiting] = [bareController(), waiter()];
    const { signal } = controller;
    newQueue().push(waiting, { signal });
    controller.abort();
    const message = 'Cannot continue: expected a signal that is not aborted';
    expect(String(waiting.reject.mock.calls[0][0])).toBe(`AbortError: ${message}`);
    expect(() => checkWait({ signal })).toThrow(message);
  });
});

it('never fires a timer before a fractional delay has passed', () => {
  const callback = vi.fn();
  startTimer(4.25, callback);
  vi.advanceTimersByTime(4);
  expect(callback).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(callback).toHaveBeenCalledOnce();
});
