import { expect, it, vi } from 'vitest';

it('edits the wrapped list, trims names, refuses a batch with an empty one, and feeds a listener', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import('../src/main.js');
  expect(log.mock.calls).toEqual([
    ['heard', { type: 'insert', index: 1, items: ['Elm', 'Ash'] }],
    ['refused:', 'Cannot use an empty name: expected some text'],
    ['heard', { type: 'set', index: 0, item: 'Fir', previous: 'Oak' }],
    ['The wrapped list holds', 'Fir, Elm, Ash'],
  ]);
});
