export const SYMBOLS = ['ACME', 'BOLT', 'CRUX', 'DUNE', 'ECHO', 'FERN', 'GLOW', 'HIVE'];

export interface Quote {
  /** An index into `SYMBOLS`. */
  symbol: number;
  price: number;
  size: number;
}

/** A quote as the columns of a shared ring. */
export const QUOTE_FIELDS = { symbol: Uint32Array, price: Float64Array, size: Uint32Array };

/** Returns a function that writes the next simulated quote into an object. A seed fixes them all. */
export function simulate(seed: number): (quote: Quote) => void {
  const cents = SYMBOLS.map((_, index) => 5000 + 2500 * index);
  let state = seed;
  const roll = (sides: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    return (state >>> 8) % sides;
  };
  return (quote) => {
    const symbol = roll(SYMBOLS.length);
    cents[symbol] = Math.max(100, cents[symbol] + roll(5) - 2);
    quote.symbol = symbol;
    quote.price = cents[symbol] / 100;
    quote.size = 1 + roll(500);
  };
}
