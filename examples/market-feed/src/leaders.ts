import { KeyedCollection, SortedIndex } from '@coll/keyed';
import { PriorityQueue } from '@coll/ring-queue';
import { type Quote, simulate, SYMBOLS } from './quotes.js';

export interface Turnover {
  symbol: string;
  value: number;
}

export interface Leaders {
  /** The symbols with the most money traded, and the largest single trades. Both descend. */
  symbols: Turnover[];
  trades: Turnover[];
}

/** Ranks the symbols after every quote, and keeps the largest trades, with no sort. */
export function findLeaders(count: number, seed: number, top: number): Leaders {
  const totals = new KeyedCollection((total: Turnover) => total.symbol);
  const ranking = new SortedIndex(totals, (total) => -total.value);
  // The least of the largest trades so far is the one to make way.
  const largest = new PriorityQueue<Turnover>([], { priority: (trade) => trade.value });

  const next = simulate(seed);
  const quote: Quote = { symbol: 0, price: 0, size: 0 };
  for (let i = 0; i < count; i++) {
    next(quote);
    const symbol = SYMBOLS[quote.symbol];
    const value = quote.price * quote.size;
    totals.upsert({ symbol, value: (totals.get(symbol)?.value ?? 0) + value });
    if (largest.push({ symbol, value }) > top) largest.shift();
  }
  return { symbols: ranking.slice(0, top), trades: largest.toArray().reverse() };
}
