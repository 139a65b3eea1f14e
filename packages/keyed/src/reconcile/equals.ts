import { checkOptions, isDate, isPlainObject, rawOf } from '@coll/core/kit';

export type Equals<T> = (stored: T, incoming: T) => boolean;

type Fields = Record<string, unknown>;

/** Two objects that have yet to be compared, and how far below the items they are. */
interface Pair {
  readonly a: object;
  readonly b: object;
  readonly depth: number;
}

/** Checks the options of `reconcile`. */
export function readEquals<T>(options: { equals?: Equals<T> } | undefined): Equals<T> {
  checkOptions(options, { equals: 'function' });
  return options?.equals ?? deepEquals;
}

/**
 * Compares arrays and plain objects to any depth, dates by their time, and all else by `Object.is`.
 * A cycle is a difference. It keeps a stack of its own, which no depth can overflow.
 */
function deepEquals(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b) || a === b) return Object.is(a, b);
  const pending: Pair[] = [];
  if (!matchLevel(a, b, 1, pending)) return false;
  if (pending.length === 0) return true;
  const path = [a];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const { depth } = pair;
    // A path that runs in a circle sooner or later meets its own midpoint.
    if (pair.a === path[depth >> 1]) return false;
    path[depth] = pair.a;
    if (!matchLevel(pair.a, pair.b, depth + 1, pending)) return false;
  }
  return true;
}

/** Compares what two objects hold, but leaves the objects among that in `pending`. */
function matchLevel(a: object, b: object, depth: number, pending: Pair[]): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && matchValues(a, b, depth, pending);
  if (isPlain(a)) return isPlain(b) && matchFields(a, b, depth, pending);
  return isDate(a) && isDate(b) ? Object.is(a.getTime(), b.getTime()) : rawOf(a) === rawOf(b);
}

function matchValues(a: unknown[], b: unknown[], depth: number, pending: Pair[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!match(a[i], b[i], depth, pending)) return false;
  return true;
}

function matchFields(a: Fields, b: Fields, depth: number, pending: Pair[]): boolean {
  const names = Object.keys(b);
  let count = 0;
  for (const name in a) {
    // Fields nearly always come in the same order, which spares asking whether `b` has this one.
    const isShared = name === names[count++] || Object.hasOwn(b, name);
    if (!isShared || !match(a[name], b[name], depth, pending)) return false;
  }
  return count === names.length;
}

function match(a: unknown, b: unknown, depth: number, pending: Pair[]): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  pending.push({ a, b, depth });
  return true;
}

/** Reading a field first lets the engine know the prototype. Asking for it took a fifth of the time. */
function isPlain(value: object): value is Fields {
  const isLiteral =
    value.constructor === Object && Object.getPrototypeOf(value) === Object.prototype;
  return isLiteral || isPlainObject(value);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
