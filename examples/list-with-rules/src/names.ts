import { Collection, type MutableList } from '@coll/list';

/** Guards a list of names that exists already: none is empty, and none has spaces around it. */
export class Names extends Collection<string> {
  constructor(list: MutableList<string>) {
    super({ over: list });
  }

  protected override insertItems(index: number, names: readonly string[]): void {
    super.insertItems(index, names.map(tidy));
  }

  protected override setItem(index: number, name: string): void {
    super.setItem(index, tidy(name));
  }
}

function tidy(name: string): string {
  const trimmed = name.trim();
  if (trimmed === '') throw new RangeError('Cannot use an empty name: expected some text');
  return trimmed;
}
