import { checkAnswer, checkOptions, isDate, isPlainObject, rawOf } from '@coll/core/kit';

export type Equals<T> = (stored: T, incoming: T) => boolean;

type Fields = Record<string, unknown>;

/** Two objects to compare, and how far below the items they are. */
interface Pair {
  readonly a: object;
  readonly b: object;
  readonly depth: number;
  /** What `work` was as their comparison began, or -1 before that. */
  start: number;
}

type MatchFields = (a: Fields, b: Fields, depth: number, pending: Pair[]) => boolean;

/** Whether two objects are equal, by the first and then the second. */
type Answers = Map<object, Map<object, boolean>>;

/** Up to this much work, comparing two objects again is cheaper than remembering the answer. */
const CHEAP = 128;

/** Counts the fields and elements looked at. Only the difference of two readings has a meaning. */
let work = 0;

/** Checks the options of `reconcile`, and gives the comparison for one call of it. */
export function readEquals<T>(options: { equals?: Equals<T> | undefined } | undefined): Equals<T> {
  checkOptions(options, { equals: 'function' });
  const equals = options?.equals;
  const answers: Answers = new Map();
  return equals
    ? (stored, incoming) => checkAnswer(equals(stored, incoming))
    : (stored, incoming) => deepEquals(stored, incoming, matchFields, answers);
}

/** As `reconcile` compares, but a field that holds `undefined` equals an absent one, since JSON drops it. */
export function equalsAsJson(a: unknown, b: unknown): boolean {
  return deepEquals(a, b, matchDefinedFields, new Map());
}

/**
 * Compares arrays and plain objects to any depth, dates by their time, and all else by `Object.is`.
 * A cycle is a difference. It keeps a stack of its own, which no depth can overflow.
 * @param answers Those that took much work, so that objects which are shared are compared once.
 */
function deepEquals(a: unknown, b: unknown, fields: MatchFields, answers: Answers): boolean {
  if (!isObject(a) || !isObject(b) || a === b) return Object.is(a, b);
  const pending: Pair[] = [];
  let isEqual = matchLevel(a, b, 1, pending, fields);
  if (pending.length === 0) return isEqual;
  const path = [a];
  // A pair stays on the stack until all that lies below it has been compared.
  while (pending.length > 0) {
    const height = pending.length;
    const pair = pending[height - 1];
    const { a, b, depth } = pair;
    if (isEqual && pair.start < 0) {
      pair.start = work;
      path[depth] = a;
      const known = answers.size > 0 ? answers.get(a)?.get(b) : undefined;
      // A path that runs in a circle sooner or later meets its own midpoint.
      isEqual = a !== path[depth >> 1] && (known ?? matchLevel(a, b, depth + 1, pending, fields));
    }
    const isDone = pending.length === height;
    if (isDone) pending.pop();
    // Until a pair is done it counts as different, since only a cycle can lead back to it.
    if (pair.start >= 0 && work - pair.start > CHEAP) {
      answers.set(a, (answers.get(a) ?? new Map()).set(b, isDone && isEqual));
    }
  }
  return isEqual;
}

/** Compares what two objects hold, but leaves the objects among that in `pending`. */
function matchLevel(
  a: object,
  b: object,
  depth: number,
  pending: Pair[],
  fields: MatchFields,
): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && matchValues(a, b, depth, pending);
  if (isPlain(a)) return isPlain(b) && fields(a, b, depth, pending);
  return isDate(a) && isDate(b) ? Object.is(a.getTime(), b.getTime()) : rawOf(a) === rawOf(b);
}

function matchValues(a: unknown[], b: unknown[], depth: number, pending: Pair[]): boolean {
  if (a.length !== b.length) return false;
  work += a.length;
  for (let i = 0; i < a.length; i++) if (!match(a[i], b[i], depth, pending)) return false;
  return true;
}

function matchFields(a: Fields, b: Fields, depth: number, pending: Pair[]): boolean {
  const names = Object.keys(b);
  let count = 0;
  let isEqual = true;
  // The engine has listed every name by now, so all count as work, even after a difference.
  for (const name in a) {
    // Fields nearly always come in the same order, which spares asking whether `b` has this one.
    isEqual &&=
      (name === names[count] || Object.hasOwn(b, name)) && match(a[name], b[name], depth, pending);
    count++;
  }
  work += count + names.length;
  return isEqual && count === names.length;
}

function matchDefinedFields(a: Fields, b: Fields, depth: number, pending: Pair[]): boolean {
  const [ours, theirs] = [Object.keys(a), Object.keys(b)];
  work += ours.length + theirs.length;
  return (
    ours.every((name) =>
      match(a[name], Object.hasOwn(b, name) ? b[name] : undefined, depth, pending),
    ) && theirs.every((name) => Object.hasOwn(a, name) || b[name] === undefined)
  );
}

function match(a: unknown, b: unknown, depth: number, pending: Pair[]): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  pending.push({ a, b, depth, start: -1 });
  return true;
}

/** Reading a field first lets the engine know the prototype, which saves a fifth of the time. */
function isPlain(value: object): value is Fields {
  const isLiteral =
    value.constructor === Object && Object.getPrototypeOf(value) === Object.prototype;
  return isLiteral || isPlainObject(value);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
