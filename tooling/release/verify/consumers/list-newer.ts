import { batchAll, Collection, select } from '@coll/list';

const [open, done] = [new Collection(['write']), new Collection<string>()];
const counts = select([open, done], (left, right) => [left.length, right.length]);
batchAll([open, done], () => done.push(open.removeAt(0)));

export const result: number[] = counts.getSnapshot();
