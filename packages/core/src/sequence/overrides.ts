// Some public methods are built on others: `first` on `at`, and `forEach` on `some`. They take a short
// path while the other is the library's own, and come here when a subclass overrides it.
//
// The override may in turn be built on its caller, as a `get` that uses `at` is. That circle would
// never end, so once it closes the caller does without the override, as if it had never asked.

import { newSlots } from '../buffer/slots.js';
import { checkAnswer } from '../checks/answers.js';
import { checkLength } from '../checks/checks.js';
import type { Visitor } from './readonly-sequence.js';

interface Call {
  readonly owner: object;
  readonly name: string;
  readonly argument: unknown;
  isCircular: boolean;
}

/** The calls of overrides that are under way, outermost first. */
let open: readonly Call[] = [];

/** Calls `owner[name](argument)`, or else `own`, the library's version, if that call leads back to itself. */
export function askOverride<A, R>(
  owner: object,
  name: string,
  own: (argument: A) => R,
  argument: A,
): R {
  const call = begin(owner, name, argument);
  const result = call.isCircular ? undefined : run<R>(call, argument);
  return call.isCircular ? own.call(owner, argument) : (result as R);
}

/** As `askOverride`, for a search by a test. The test may start searches of its own, which are no circle. */
export function searchByOverride<T, R>(
  owner: object,
  name: string,
  own: (test: Visitor<T>, thisArg?: unknown) => R,
  test: Visitor<T>,
  thisArg?: unknown,
): R {
  const outer = open;
  const call = begin(owner, name, undefined);
  // An item is tested once, so a search that has tested any must stand.
  let hasTested = false;
  const isAbandoned = (): boolean => call.isCircular && !hasTested;
  function relay(this: unknown, ...args: Parameters<Visitor<T>>): unknown {
    if (isAbandoned()) return false;
    hasTested = true;
    return within(outer, () => test.apply(this, args));
  }
  const result = isAbandoned()
    ? undefined
    : run<R>(call, typeof test === 'function' ? relay : test, thisArg);
  return isAbandoned() ? own.call(owner, test, thisArg) : (result as R);
}

interface Searched {
  readonly length: number;
}

type Some<T> = (test: Visitor<T>) => boolean;

/** The loops that are built on `some`. Each takes the library's own version of that. */
export const bySome = {
  every<T>(owner: Searched, own: Some<T>, test: Visitor<T>): boolean {
    return !searchByOverride<T, boolean>(owner, 'some', own, (item, i) => !passes(test, item, i));
  },

  forEach<T>(owner: Searched, own: Some<T>, visit: Visitor<T>): void {
    searchByOverride<T, boolean>(owner, 'some', own, (item, i) => void visit(item, i));
  },

  map<T, R>(owner: Searched, own: Some<T>, convert: Visitor<T, R>): R[] {
    const results = newSlots<R>(owner.length);
    bySome.forEach(owner, own, (item, i) => (results[i] = convert(item, i)));
    return results;
  },

  filter<T>(owner: Searched, own: Some<T>, test: Visitor<T>): T[] {
    const items: T[] = [];
    bySome.forEach(owner, own, (item, i) => passes(test, item, i) && checkLength(items.push(item)));
    return items;
  },

  indices<T>(owner: Searched, own: Some<T>, test: Visitor<T>): number[] {
    const indices: number[] = [];
    bySome.forEach(owner, own, (item, i) => passes(test, item, i) && checkLength(indices.push(i)));
    return indices;
  },
};

function passes<T>(test: Visitor<T>, item: T, index: number): unknown {
  return checkAnswer(test(item, index), test, item, index);
}

/** A call that repeats an open one closes a circle, and every call of that method is then part of it. */
function begin(owner: object, name: string, argument: unknown): Call {
  const same = open.filter((call) => call.owner === owner && call.name === name);
  const isCircular = same.some((call) => call.isCircular || Object.is(call.argument, argument));
  for (const call of same) call.isCircular = isCircular;
  return { owner, name, argument, isCircular };
}

function run<R>(call: Call, ...args: unknown[]): R {
  const owner = call.owner as Record<string, (...args: unknown[]) => R>;
  return within([...open, call], () => owner[call.name](...args));
}

function within<R>(calls: readonly Call[], work: () => R): R {
  const former = open;
  open = calls;
  try {
    return work();
  } finally {
    open = former;
  }
}
