import { checkFunction, checkOptions } from '../checks/checks.js';
import { describe } from '../checks/describe.js';
import { makeStore } from './make-store.js';
import { observe, observeAll, type Observed } from './observed.js';
import { shallowEquals } from './shallow-equals.js';

type Selected<R> = {
  /** Calls `run` at once, and after each call or batch that left an unequal value. */
  subscribe: (run: (value: R) => void, invalidate?: () => void) => () => void;
  /** The value now. */
  getSnapshot: () => R;
};

/**
 * A store of what `read` gives for a source: anything that `storeOf` takes, or a `Totals`, an index, a
 * `Replica` or an `UndoStack`. It reads again only once the collection under the source has changed,
 * and keeps its value, in silence, for as long as the new one equals it. With an array of sources, it
 * passes them to `read` in order, and follows them all.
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
export function select<const S extends readonly object[], R>(
  sources: S,
  read: (...sources: S) => R,
  options?: { equals?: ((a: R, b: R) => boolean) | undefined },
): Selected<R>;
/** The same for one source. */
export function select<S extends object, R>(
  source: S,
  read: (source: S) => R,
  options?: { equals?: ((a: R, b: R) => boolean) | undefined },
): Selected<R>;
export function select<R>(
  given: object,
  read: (...sources: never[]) => R,
  options?: { equals?: ((a: R, b: R) => boolean) | undefined },
): Selected<R> {
  const sources = (Array.isArray(given) ? [...given] : [given]) as never[];
  const observed = observeAll(sources.map(observeOrThrow));
  checkFunction('a selector', read);
  checkOptions(options, { equals: 'function' });
  const stamp = (): number => observed.state?.() ?? observed.revision();
  const readOnly = (): R => {
    const before = stamp();
    const value = sources.length === 1 ? read(sources[0]) : read(...sources);
    if (stamp() === before) return value;
    throw new TypeError('Cannot change a collection from its selector: expected only reads');
  };
  return makeStore(observed, { stamp, read: readOnly, equals: options?.equals ?? shallowEquals });
}

function observeOrThrow(source: unknown): Observed {
  const observed = observe(source);
  if (observed) return observed;
  throw new TypeError(
    `Cannot select from ${describe(source)}: expected a source that reports its changes`,
  );
}
