import { checkFunction, checkOptions, type Observed } from '@coll/core/kit';
import { groupKeys } from '../indexes/group-keys.js';
import { IndexKeying } from '../indexes/index-keying.js';
import { Live, type QuerySource } from './live.js';
import { Tallies, type ValueOf } from './tallies.js';
import { emptySummary, type Summary } from './tally.js';

/**
 * The count, sum, mean and extremes of a value of each item, for all of them and by group. The sum is
 * exact, so it never drifts. As a `Query`, it catches up when it is read, and needs no disposing.
 *
 * @example
 * ```ts
 * import { KeyedCollection, Totals } from '@coll/keyed';
 *
 * const orders = new KeyedCollection((order: { id: number; city: string; price: number }) => order.id);
 * const prices = new Totals(orders, (order) => order.price, { groupBy: (order) => order.city });
 * orders.push({ id: 1, city: 'Oslo', price: 10 }, { id: 2, city: 'Rome', price: 30 });
 * prices.get(); // => { count: 2, sum: 40, mean: 20, min: 10, max: 30 }
 * prices.get('Rome').sum; // => 30
 * ```
 */
export class Totals<T, G = never> {
  private readonly _live: Live<unknown, T, Tallies<unknown, T, G>>;

  /**
   * @param valueOf An item for which it gives `null` or `undefined` is not counted.
   * @param options.groupBy An item for which it gives `null` or `undefined` counts only among all.
   */
  constructor(
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type of its keys is of no concern
    source: QuerySource<any, T>,
    valueOf: (item: T) => number | null | undefined,
    options?: { groupBy?: (item: T) => G | null | undefined },
  ) {
    checkFunction('valueOf', valueOf);
    checkOptions(options, { groupBy: 'function' });
    const groupBy = options?.groupBy;
    this._live = tallying(source, valueOf, groupBy && new IndexKeying('groupBy', groupBy));
  }

  /** The summary of a group, or with no argument of all the items. */
  get(group?: G): Summary {
    const { all, groups, grouping } = this._live.read();
    if (group === undefined) return all.summary();
    return groups.get(grouping?.idOf(group))?.tally.summary() ?? emptySummary();
  }

  /** The groups that have a value, in no promised order. It fails fast if a group comes or goes. */
  keys(): IterableIterator<G> {
    const version = (): number => this._live.read().version;
    return groupKeys(this._live.read().groups.values(), version, ({ key }) => key);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const fields = Object.entries(this.get()).map(([name, value]) => `${name}: ${value}`);
    return `${this.constructor.name} { ${fields.join(', ')} }`;
  }

  /** What `select` follows. */
  protected _observe(): Observed {
    return this._live.source.observe();
  }
}

/** Outside the class, so that the closure cannot hold the totals. */
function tallying<T, G>(
  source: QuerySource<unknown, T>,
  valueOf: ValueOf<T>,
  grouping: IndexKeying<G, T> | undefined,
): Live<unknown, T, Tallies<unknown, T, G>> {
  return new Live(source, (store, upstream) => new Tallies(store, upstream, valueOf, grouping));
}
