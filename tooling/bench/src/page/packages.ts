import * as keyed from '@coll/keyed';
import * as list from '@coll/list';
import * as pool from '@coll/pool';
import * as ringQueue from '@coll/ring-queue';

const EXPORTS = { list, keyed, 'ring-queue': ringQueue, pool };

export const PACKAGES = Object.keys(EXPORTS);

/** The package that exports the class with which a case's title starts. */
export function packageOf({ title }: { title: string }): string {
  const [name] = title.split(/\W/);
  const found = Object.entries(EXPORTS).find(([, exports]) => name in exports);
  if (found) return found[0];
  throw new Error(`Cannot place "${title}": expected a title that starts with an exported class`);
}
