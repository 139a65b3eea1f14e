import { expect, it } from 'vitest';
import { viaPostMessage, viaRingPool, viaSharedRingPool } from '../dist/feeds.js';
import { findLeaders } from '../src/leaders.js';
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

it('finds the leaders that sorting an array finds', () => {
  const next = simulate(1);
  const trades = Array.from({ length: 5000 }, () => {
    const quote = {};
    next(quote);
    return { symbol: SYMBOLS[quote.symbol], value: quote.price * quote.size };
  });
  const totals = SYMBOLS.map((symbol) => ({
    symbol,
    value: trades.reduce((sum, trade) => (trade.symbol === symbol ? sum + trade.value : sum), 0),
  }));
  const top = (rows) => rows.toSorted((a, b) => b.value - a.value).slice(0, 3);
  expect(findLeaders(5000, 1, 3)).toEqual({ symbols: top(totals), trades: top(trades) });
});
