import {
  checkIterable,
  checkLength,
  describe,
  insertPlanned,
  Parts,
  planInsertion,
  type SortedTree,
  ties,
} from '@coll/core/kit';
import { checkDefined } from './stored-keys.js';

/** Fills an empty tree as a Map is filled: of keys that tie, the first stays, with the last value. */
export function loadEntries<K, V>(
  tree: SortedTree<K, V>,
  entries: Iterable<readonly [K, V]>,
): void {
  const [given, values] = readColumns(entries);
  for (const key of given) checkDefined(key, tree.compare);
  const plan = planInsertion(tree, given);
  const { keys } = plan;
  let first = -1;
  const order = plan.order.filter((from) => {
    if (first < 0 || !ties(tree, keys[first], keys[from])) first = from;
    values[first] = values[from];
    return first === from;
  });
  insertPlanned(tree, { ...plan, order }, values);
}

/** Takes each entry apart as it comes, since an iterator may give the same array again. */
function readColumns<K, V>(entries: Iterable<readonly [K, V]>): [K[], V[]] {
  checkIterable(entries);
  const [keys, values] = [new Parts<K>(), new Parts<V>()];
  let count = 0;
  for (const entry of entries) {
    checkLength(++count);
    if (Object(entry) !== entry) {
      throw new TypeError(`Cannot use ${describe(entry)} as an entry: expected [key, value]`);
    }
    keys.push(entry[0]);
    values.push(entry[1]);
  }
  return [keys.toArray(), values.toArray()];
}
