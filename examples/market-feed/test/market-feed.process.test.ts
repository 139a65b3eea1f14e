import { expect, it } from 'vitest';
import { viaPostMessage, viaRingPool, viaSharedRingPool } from '../dist/feeds.js';
import { simulate, SYMBOLS } from '../src/quotes.js';

function withArrayAndMap(count, seed) {
  const next = simulate(seed);
  const bySymbol = new Map();
  for (let i = 0; i < count; i++) {
    const quote = {};
    next(quote);
    if (!bySymbol.has(quote.symbol)) bySymbol.set(quote.symbol, []);
    bySymbol.get(quote.symbol).push(quote);
  }
  const sum = (numbers) => numbers.reduce((a, b) => a + b);
  return [...bySymbol].map(([symbol, quotes]) => {
    const prices = quotes.map(({ price }) => price);
    return {
      symbol: SYMBOLS[symbol],
      quotes: quotes.length,
      volume: sum(quotes.map(({ size }) => size)),
      last: prices.at(-1),
      recent: sum(prices.slice(-100)) / 100,
      median: prices.sort((a, b) => a - b)[prices.length >> 1],
    };
  });
}

it.each([
  ['a RingPool', viaRingPool, 1_000_000],
  ['a SharedRingPool', viaSharedRingPool, 1_000_000],
  ['postMessage', viaPostMessage, 20_000],
])('gets through %s what a plain Array and Map get', async (_, feed, count) => {
  const { summaries } = await feed(count, 1);
  expect(summaries).toHaveLength(SYMBOLS.length);
  expect(summaries).toEqual(withArrayAndMap(count, 1));
});
