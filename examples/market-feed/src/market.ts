import { KeyedCollection } from '@coll/keyed';
import { Float64List } from '@coll/list';
import { BoundedQueue } from '@coll/ring-queue';
import { SYMBOLS } from './quotes.js';

export const WINDOW = 100;

export interface Summary {
  symbol: string;
  quotes: number;
  volume: number;
  last: number;
  /** The mean of the last `WINDOW` prices. */
  recent: number;
  median: number;
}

class Instrument {
  volume = 0;
  readonly window = new BoundedQueue<number>({ limit: WINDOW, overflow: 'drop-oldest' });
  readonly prices = new Float64List();

  constructor(readonly id: number) {}
}

/** Keeps the state of each instrument, in the order in which they were first quoted. */
export class Market {
  private readonly instruments = new KeyedCollection((instrument: Instrument) => instrument.id);

  update(symbol: number, price: number, size: number): void {
    let instrument = this.instruments.get(symbol);
    if (!instrument) this.instruments.push((instrument = new Instrument(symbol)));
    instrument.volume += size;
    instrument.window.push(price);
    instrument.prices.push(price);
  }

  summarize(): Summary[] {
    return this.instruments.map(({ id, volume, window, prices }) => ({
      symbol: SYMBOLS[id],
      quotes: prices.length,
      volume,
      last: prices.get(prices.length - 1),
      recent: window.reduce((sum, price) => sum + price) / window.length,
      median: prices
        .clone()
        .sort()
        .get(prices.length >> 1),
    }));
  }
}
