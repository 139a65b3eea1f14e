import { Collection, Float64List, List, type ReadonlyList, readonlyView } from '@coll/list';

class Shouted extends Collection<string> {
  protected override insertItems(index: number, items: readonly string[]): void {
    const loud = items.map((item) => item.toUpperCase());
    super.insertItems(index, loud);
  }
}

const words = new Shouted();
words.push('hi');
const view: ReadonlyList<number> = readonlyView(new List([10, 9, 2]).sort());
const prices: Float64Array = new Float64List([0.5]).view();
// @ts-expect-error The list holds strings.
words.includes(1);

export const result = [...words, ...view, ...prices];
