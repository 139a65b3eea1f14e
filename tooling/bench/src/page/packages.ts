import * as cache from '@coll/cache';
import * as keyed from '@coll/keyed';
import * as list from '@coll/list';
import * as pool from '@coll/pool';
import * as ringQueue from '@coll/ring-queue';

const EXPORTS = { list, keyed, 'ring-queue': ringQueue, pool, cache };

export const PACKAGES = Object.keys(EXPORTS);

/** A case's title starts with the name of a class. */
export const classOf = ({ title }: { title: string }): string => title.split(/\W/)[0];

export function packageOf({ title }: { title: string }): string {
  const name = classOf({ title });
  const found = Object.entries(EXPORTS).find(([, exports]) => name in exports);
  if (found) return found[0];
  throw new Error(`Cannot place "${title}": expected a title that starts with an exported class`);
}
