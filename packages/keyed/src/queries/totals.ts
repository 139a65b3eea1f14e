import { checkFunction, checkOptions, type Observed } from '@coll/core/kit';
import { groupKeys } from '../indexes/group-keys.js';
import { IndexKeying, type IndexOptions } from '../indexes/index-keying.js';
import { readEachGroup, readOneGroup } from '../indexes/membership.js';
import { Live, type QuerySource, upstreamOf } from './live.js';
import { type Grouping, Tallies, type ValueOf } from './tallies.js';
import { emptySummary, type Summary } from './tally.js';

/**
 * The count, sum, mean and extremes of a value of each item, for all of them and by group. The sum is
 * exact, so it never drifts. As a `Query`, it catches up when it is read, and needs no disposing.
 *
 * A value that is no number, `null` or `undefined` is a `TypeError`. While a `NaN` is counted, all but
 * `count` are `NaN`. Groups match as in a Map, and dates by their time.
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

  /* eslint-disable @typescript-eslint/no-explicit-any -- the type of the source's keys is of no concern */
  /** With `multiEntry`, an item counts once in each of the groups that `groupBy` gives, and once among all. */
  constructor(
    source: QuerySource<any, T>,
    valueOf: (item: T) => number | null | undefined,
    options: IndexOptions<G> & {
      groupBy: (item: T) => (Iterable<G | null | undefined> & object) | null | undefined;
      multiEntry: true;
    },
  );
  /**
   * @param valueOf An item for which it gives `null` or `undefined` is not counted.
   * @param options.groupBy An item for which it gives `null` or `undefined` counts only among all.
   */
  constructor(
    source: QuerySource<any, T>,
    valueOf: (item: T) => number | null | undefined,
    options?: IndexOptions<G> & {
      groupBy?: ((item: T) => G | null | undefined) | undefined;
      multiEntry?: false | undefined;
    },
  );
  /* eslint-enable @typescript-eslint/no-explicit-any */
  constructor(
    source: QuerySource<unknown, T>,
    valueOf: ValueOf<T>,
    options?: IndexOptions<G> & {
      groupBy?: ((item: T) => unknown) | undefined;
      multiEntry?: boolean | undefined;
    },
  ) {
    checkFunction('valueOf', valueOf);
    checkOptions(options, { groupBy: 'function', normalize: 'function', multiEntry: 'boolean' });
    const { groupBy, normalize, multiEntry } = options ?? {};
    const grouping = groupBy && {
      keying: new IndexKeying('groupBy', groupBy as (item: T) => G, normalize),
      readGroups: multiEntry ? readEachGroup : normalize && readOneGroup,
    };
    this._live = tallying(source, valueOf, grouping);
  }

  /** The summary of a group, or with no argument of all the items. */
  get(group?: G): Summary {
    const { all, groups, grouping } = this._live.read();
    if (group === undefined) return all.summary();
    return groups.get(grouping?.keying.idOf(group))?.tally.summary() ?? emptySummary();
  }

  /** The groups that have a value, in no promised order. It fails fast if a group comes or goes. */
  keys(): IterableIterator<G> {
    const version = (): number => this._live.read().version;
    return groupKeys(this._live.read().groups.values(), version, (group) => group.name());
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const fields = Object.entries(this.get()).map(([name, value]) => `${name}: ${value}`);
    return `${this.constructor.name} { ${fields.join(', ')} }`;
  }

  /** What `select` follows. */
  protected _observe(): Observed {
    return this._live.origin.observe();
  }
}

/** Outside the class, so that the closure cannot hold the totals. */
function tallying<T, G>(
  source: QuerySource<unknown, T>,
  valueOf: ValueOf<T>,
  grouping: Grouping<G, T> | undefined,
): Live<unknown, T, Tallies<unknown, T, G>> {
  return new Live(upstreamOf(source), (input) => new Tallies(input, valueOf, grouping));
}
