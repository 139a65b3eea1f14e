import { type KeyedChange, KeyedCollection } from '@coll/keyed';

/** A part whose number can change. It tells its owner first, and the owner may refuse. */
export class Part {
  owner: Parts | undefined;

  constructor(
    private partNumber: number,
    readonly name: string,
  ) {}

  get number(): number {
    return this.partNumber;
  }

  set number(next: number) {
    this.owner?.changeKey(this.partNumber, next);
    this.partNumber = next;
  }
}

/** Parts by number. Each hook checks, calls `super`, and only then records who owns what. */
export class Parts extends KeyedCollection<number, Part> {
  constructor() {
    super((part) => part.number);
  }

  protected override insertItems(index: number, parts: readonly Part[]): void {
    parts.forEach(checkFree);
    super.insertItems(index, parts);
    for (const part of parts) part.owner = this;
  }

  protected override setItem(index: number, part: Part): void {
    const previous = this.at(index) as Part;
    if (part !== previous) checkFree(part);
    super.setItem(index, part);
    previous.owner = undefined;
    part.owner = this;
  }

  protected override removeItems(indices: readonly number[]): void {
    const leaving = indices.map((index) => this.at(index) as Part);
    super.removeItems(indices);
    for (const part of leaving) part.owner = undefined;
  }

  protected override clearItems(): void {
    const leaving = this.toArray();
    super.clearItems();
    for (const part of leaving) part.owner = undefined;
  }

  /** Undoing a batch calls none of the hooks above, so this takes back what they recorded. */
  protected override rolledBack(changes: readonly KeyedChange<number, Part>[]): void {
    for (const change of changes.toReversed()) {
      if (change.type === 'insert') for (const part of change.items) part.owner = undefined;
      if (change.type === 'remove') for (const part of change.items) part.owner = this;
      if (change.type === 'set') {
        change.item.owner = undefined;
        change.previous.owner = this;
      }
      if (change.type === 'rekey') {
        // The stored key is back already, so the part must not ask for it.
        change.item.owner = undefined;
        change.item.number = change.previous;
        change.item.owner = this;
      }
    }
  }
}

function checkFree(part: Part): void {
  if (part.owner) throw new Error(`Cannot add ${part.name}: it already has an owner`);
}
