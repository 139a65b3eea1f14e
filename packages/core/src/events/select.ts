import { checkFunction, checkOptions } from '../checks/checks.js';
import { describe } from '../checks/describe.js';
import { follow } from './follow.js';
import { observe } from './observed.js';
import { shallowEquals } from './shallow-equals.js';

/**
 * A store of what `read` gives for a source: anything that `storeOf` takes, or a `Totals`, a
 * `GroupIndex` or a `UniqueIndex`. It reads again only once the collection under the source has
 * changed, and keeps its value, in silence, for as long as the new one equals it.
 *
 * @param options.equals By default `Object.is`, but two arrays or two plain objects are compared one
 * level deep.
 *
 * @example
 * ```ts
 * import { Collection, select } from '@coll/list';
 *
 * const queue = new Collection(['Ada', 'Grace']);
 * const seen: string[] = [];
 * select(queue, (names) => names.slice(0, 2)).subscribe((names) => seen.push(names.join()));
 * queue.push('Edsger');
 * queue.shift();
 * seen; // => ['Ada,Grace', 'Grace,Edsger']
 * ```
 */
export function select<S extends object, R>(
  source: S,
  read: (source: S) => R,
  options?: { equals?: (a: R, b: R) => boolean },
): {
  /** Calls `run` at once, and after each call or batch that left an unequal value. */
  subscribe: (run: (value: R) => void, invalidate?: () => void) => () => void;
  /** The value now. */
  getSnapshot: () => R;
} {
  const observed = observe(source);
  if (!observed) {
    throw new TypeError(
      `Cannot select from ${describe(source)}: expected a source that reports its changes`,
    );
  }
  checkFunction('a selector', read);
  checkOptions(options, { equals: 'function' });
  const stamp = (): number => observed.state?.() ?? observed.revision();
  const readOnly = (): R => {
    const before = stamp();
    const value = read(source);
    if (stamp() === before) return value;
    throw new TypeError('Cannot change a collection from its selector: expected only reads');
  };
  return follow(observed, { stamp, read: readOnly, equals: options?.equals ?? shallowEquals });
}
