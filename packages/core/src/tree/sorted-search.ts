// Where keys belong in a `SortedTree`. Every comparison is made here, and nothing here writes to it.

import { changedError } from '../sequence/iterator.js';
import { checkTie, type Compare, defaultCompare } from '../sequence/ordering.js';
import { sortedOrder } from '../sequence/sorted-order.js';
import { checkComparable, checkOrder } from './comparator-checks.js';
import { checkSortKey, copyIfDate, type SortKind, storedSortKey } from './sort-keys.js';
import { rankOf, type SortedNode, type Spot } from './sorted-node.js';
import type { SortedTree } from './sorted-tree.js';

type Tree<K> = SortedTree<K, unknown, unknown>;

/** Checks a key that is to be compared with `others` of the tree's, and returns its kind, if any. */
export function kindAmong<K>(tree: Tree<K>, key: K, others: number): SortKind | undefined {
  return tree.compare ? undefined : checkSortKey(key, others > 0 ? tree.kind : undefined);
}

/** What to store for a key of the right kind. A comparator expects a date, so it gets a copy. */
export function keyToStore<K>(tree: Tree<K>, key: K): K {
  return tree.compare ? copyIfDate(comparable(tree, tree.compare, key)) : (storedSortKey(key) as K);
}

/** Checks a key from the user, and returns it in the form in which the tree's keys are stored. */
export function keyToSeek<K>(tree: Tree<K>, key: K): K {
  if (tree.compare) return comparable(tree, tree.compare, key);
  kindAmong(tree, key, tree.length);
  return storedSortKey(key) as K;
}

/**
 * The spot of the first key that sorts with `key` or after it, or if `isAfter`, of the first that
 * sorts after it.
 * @param compare For a tree whose order is not its own.
 */
export function seek<K>(
  tree: Tree<K>,
  key: K,
  isAfter: boolean,
  compare: Compare<K> | undefined = tree.compare,
): Spot<K> {
  for (let node = tree.root; ;) {
    const { keys, starts } = node;
    // A key beyond all the others belongs in the last child, so that one's key need not be read.
    const end = starts === undefined ? keys.length : keys.length - 1;
    let offset: number;
    if (compare) offset = bisectWith(compare, tree, keys, end, key, isAfter);
    else if (typeof key !== 'number') offset = bisect(keys, end, key, isAfter);
    else if (isAfter) offset = countUpTo(keys as number[], end, key);
    else offset = countBelow(keys as number[], end, key);
    if (offset < 0) return seekAmongTies(tree, key, isAfter, compare as Compare<K>);
    if (starts === undefined) return { leaf: node, offset };
    node = node.entries[offset] as SortedNode<K>;
  }
}

/** The spot of the first key that ties with a key from the user, if there is one. */
export function spotOfKey<K>(tree: Tree<K>, key: K): Spot<K> | undefined {
  const sought = keyToSeek(tree, key);
  const spot = seek(tree, sought, false);
  const { keys } = spot.leaf;
  return spot.offset < keys.length && ties(tree, keys[spot.offset], sought) ? spot : undefined;
}

/** Whether two keys in their stored form sort together. */
export function ties<K>(tree: Tree<K>, a: K, b: K): boolean {
  if (!tree.compare) return a === b;
  const order = compareIn(tree, tree.compare, a, b);
  if (order !== order) seek(tree, b, true);
  return !(order < 0 || order > 0);
}

/** Whether one key in its stored form sorts after another. */
export function sortsAfter<K>(tree: Tree<K>, a: K, b: K): boolean {
  if (!tree.compare) return a > b;
  const order = compareIn(tree, tree.compare, a, b);
  // A search throws for a key that has no place.
  if (order !== order) seek(tree, b, true);
  return order > 0;
}

/** Checks keys that are to join `others` of the tree's, and returns what to store, and their kind. */
export function keysToStore<K>(
  tree: Tree<K>,
  keys: readonly K[],
  others: number,
): { keys: K[]; kind: SortKind | undefined } {
  const kind = keys.length > 0 ? kindAmong(tree, keys[0], others) : tree.kind;
  if (!tree.compare) for (const key of keys) checkSortKey(key, kind);
  return { keys: keys.map((key) => keyToStore(tree, key)), kind };
}

/** The indices of some stored keys, in the order of those keys. Equals stay as they came. */
export function orderOfKeys<K>(tree: Tree<K>, keys: K[]): number[] {
  const { compare, version } = tree;
  return sortedOrder(keys, compare ? withChecks(compare) : defaultCompare, () => {
    if (tree.version !== version) throw changedError();
  });
}

// Numbers are cheap to compare, and striding over them mispredicts fewer branches than halving.
// The last stride is halved by arithmetic, which mispredicts none.

function countBelow(keys: number[], end: number, key: number): number {
  let i = 0;
  while (i + 8 <= end && keys[i + 7] < key) i += 8;
  if (i + 8 <= end) {
    i += 4 * +(keys[i + 3] < key);
    i += 2 * +(keys[i + 1] < key);
    return i + +(keys[i] < key);
  }
  while (i < end && keys[i] < key) i++;
  return i;
}

function countUpTo(keys: number[], end: number, key: number): number {
  let i = 0;
  while (i + 8 <= end && keys[i + 7] <= key) i += 8;
  if (i + 8 <= end) {
    i += 4 * +(keys[i + 3] <= key);
    i += 2 * +(keys[i + 1] <= key);
    return i + +(keys[i] <= key);
  }
  while (i < end && keys[i] <= key) i++;
  return i;
}

function bisect<K>(keys: K[], end: number, key: K, isAfter: boolean): number {
  let low = 0;
  while (low < end) {
    const middle = (low + end) >>> 1;
    if (isAfter ? keys[middle] <= key : keys[middle] < key) low = middle + 1;
    else end = middle;
  }
  return low;
}

/** Gives -1 on meeting a `NaN`. */
function bisectWith<K>(
  compare: Compare<K>,
  tree: Tree<K>,
  keys: K[],
  end: number,
  key: K,
  isAfter: boolean,
): number {
  let low = 0;
  while (low < end) {
    const middle = (low + end) >>> 1;
    const order = compareIn(tree, compare, keys[middle], key);
    if (order !== order) return -1;
    if (isAfter ? !(order > 0) : order < 0) low = middle + 1;
    else end = middle;
  }
  return low;
}

/** As `seek`, for a key that has met a `NaN`. It throws unless that was a true tie. */
function seekAmongTies<K>(tree: Tree<K>, key: K, isAfter: boolean, compare: Compare<K>): Spot<K> {
  const spots = [false, true].map((side) => seek(tree, key, side, (a, b) => compare(a, b) || 0));
  const [start, end] = spots.map(rankOf);
  const keys = [start, end - 1, 0, tree.length - 1].map((index) => tree.keyAt(index));
  checkTie((a, b) => compareIn(tree, compare, a, b), keys[0], key, keys);
  return spots[+isAfter];
}

/** Calls a comparator, and throws if it has changed the tree under the search. */
function compareIn<K>(tree: Tree<K>, compare: Compare<K>, a: K, b: K): number {
  const { version } = tree;
  const order = compare(a, b);
  // Asked here too, so that a search need not reach an import at each comparison.
  if (typeof order !== 'number') checkOrder(order, compare, a, b);
  if (tree.version !== version) throw changedError();
  return order;
}

/** For a sort, which is twice as fast with a call of its own as with that in `compareIn`. */
function withChecks<K>(compare: Compare<K>): Compare<K> {
  return (a, b) => {
    const order = compare(a, b);
    return typeof order === 'number' ? order : checkOrder(order, compare, a, b);
  };
}

/** Returns a key, unless the comparator cannot order it, or has changed the tree when asked. */
function comparable<K>(tree: Tree<K>, compare: Compare<K>, key: K): K {
  const { version } = tree;
  checkComparable(key, compare);
  if (tree.version !== version) throw changedError();
  return key;
}
