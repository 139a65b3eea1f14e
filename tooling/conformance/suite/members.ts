export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const HOOKS = ['insertItems', 'setItem', 'removeItems', 'clearItems', 'rolledBack'];

/** The names of an object's public methods. */
export function methodsOf(object) {
  const names = new Set();
  let layer = Object.getPrototypeOf(object);
  for (; layer !== Object.prototype; layer = Object.getPrototypeOf(layer)) {
    for (const name of Reflect.ownKeys(layer)) {
      if (!String(name).startsWith('_') && typeof object[name] === 'function') names.add(name);
    }
  }
  return [...names].filter((name) => name !== 'constructor' && !HOOKS.includes(name));
}

const isOdd = (_, index) => index % 2;
const each = (names, args) => Object.fromEntries(names.split(' ').map((name) => [name, args]));

// Arguments for a collection of four items or more: `c` is the collection, and `x` an item it lacks.
// A method that is in neither table fails the suite, so that a new one must say whether it edits.

export const READS = {
  ...each('first last values valuesReversed entries keys toArray toJSON toString', () => []),
  ...each('join clone view range', () => []),
  ...each('find findLast findIndex findLastIndex some every forEach map filter', () => [isOdd]),
  ...each('indexOf lastIndexOf includes binarySearch', (c) => [[...c][1]]),
  ...each('at keyAt slice', () => [1]),
  ...each('get getOrThrow indexOfKey', (c) => [c.keyAt?.(1) ?? 1]),
  ...each('has lowerBound upperBound floor ceiling', (c) => [c.keyAt?.(1) ?? 0]),
  ...each('subscribe subscribeBatch', () => [() => {}]),
  reduce: () => [(a, b) => `${a} ${b}`],
  copyTo: (c) => [new Array(c.length)],
  [Symbol.iterator]: () => [],
  [INSPECT]: () => [2, {}],
};

export const EDITS = {
  ...each('pop shift clear reverse trim drain refreshKeys dispose', () => []),
  ...each('push unshift add tryPush pushEvict upsert fill', (_, x) => [x]),
  ...each('pushAll addAll replaceAll upsertAll reconcile', (_, x) => [[x, x]]),
  ...each('set setAt insert', (_, x) => [1, x]),
  ...each('swap move removeRange', () => [0, 2]),
  ...each('removeAt rotate resize', () => [1]),
  ...each('remove refresh', (c) => [[...c][1]]),
  ...each('moveBefore moveAfter', (c) => [c.keyAt(0), c.keyAt(2)]),
  insertRange: (_, x) => [1, [x, x]],
  splice: (_, x) => [1, 2, x],
  replace: (c, x) => [c.at(1), x],
  removeWhere: () => [isOdd],
  sort: () => [(a, b) => Number(b - a)],
  reserve: () => [5000],
  delete: (c) => [c.keyAt?.(1) ?? 0],
  changeKey: (c) => [c.keyAt(1), 'new'],
  batch: (c) => [() => c.pop()],
};

/** Calls a method, and runs an iterator that it gives to its end. */
export function call(collection, name, x) {
  const argumentsOf = READS[name] ?? EDITS[name];
  if (!argumentsOf) throw new Error(`Add ${String(name)} to READS or EDITS`);
  const result = collection[name](...argumentsOf(collection, x));
  if (typeof result === 'function') return 'a function';
  if (typeof result !== 'object' || !result?.[Symbol.iterator]) return result;
  const items = [];
  for (const each of result) if (items.push(each) > 10_000) throw new Error('It never ends');
  return items;
}
