import { checkAnswer, wholeRun } from '@coll/core/kit';
import { type ChangeLog, REKEYED, WRITTEN } from '../store/change-log.js';
import { slotsIn } from '../store/slot-order.js';
import { Layout } from './layout.js';
import type { Rule } from './ordering.js';
import { RankedTree } from './ranked-tree.js';
import { type Input, Reader, type Table } from './reader.js';
import { sortByNumbers } from './sort-by-numbers.js';
import { SortColumn } from './sort-column.js';

/** Placing one item costs about as much as passing over this many. */
const ITEMS_PER_SEARCH = 16;
/** Fewer slots than this are sorted sooner by comparing them. */
const MIN_RADIX_LENGTH = 256;

/**
 * The slots of a query's items, in its order. It holds no item, only their sort values.
 *
 * Two slots compare by its own orders, and then as they do in its input. The tree and the columns
 * share one layout.
 */
export class Selection<K, T> extends Reader<K, T> implements Input<K, T> {
  readonly table: Table<K, T>;
  readonly log: ChangeLog;
  tree = new RankedTree([], new Layout(0, 0));
  /** Goes up when its keys or their order change. */
  version = 0;
  /** Goes up with `version`, and also when one of its items is replaced. */
  revision = 0;
  private columns: readonly SortColumn<T>[] = [];

  constructor(
    input: Input<K, T>,
    private readonly where: ((item: T) => unknown) | undefined,
    private readonly rules: readonly Rule<T>[],
  ) {
    super(input);
    this.table = input.table;
    this.log = input.log;
  }

  get length(): number {
    return this.tree.length;
  }

  has(slot: number): boolean {
    return this.tree.has(slot);
  }

  slots(): number[] {
    return slotsIn(this.tree, 0, this.tree.length);
  }

  compare(a: number, b: number): number {
    return this.compareBy(this.columns, a, b) || this.input.compare(a, b);
  }

  rankOf(slot: number): number {
    return this.tree.has(slot) ? this.tree.positionOf(slot) : -1;
  }

  protected rebuild(): void {
    const hadItems = this.length > 0;
    const items = this.table.items.slots;
    const slots = this.offered(this.where && ((slot) => this.isWanted(items[slot])));
    const layout = this.layoutFor(slots);
    this.columns = this.rules.map((rule) => this.readColumn(rule, layout, slots));
    this.tree = new RankedTree(this.sort(slots), layout);
    if (hadItems || this.length > 0) this.version = this.revision = this.log.now;
  }

  protected update(changed: readonly number[]): void {
    const { log, seen, version, revision } = this;
    const before = changed.map((slot) => this.rankOf(slot));
    const admitted = changed.filter((slot) => this.readAgain(slot));
    // Until it is known that less has changed, and for good if a comparator throws.
    this.version = this.revision = log.now;
    if (changed.length * ITEMS_PER_SEARCH < this.table.length) this.replace(changed, admitted);
    else this.replaceInBulk(changed, admitted);
    if (!this.tree.layout.suits(this.length, this.table.slotCount)) this.changeLayout();
    // If the slots that changed have kept their ranks, so have all the others.
    let isRewritten = false;
    for (let i = 0; i < changed.length; i++) {
      const slot = changed[i];
      if (before[i] !== this.rankOf(slot)) return;
      if (before[i] < 0) continue;
      if (log.hasChanged(slot, REKEYED, seen)) return;
      isRewritten ||= log.hasChanged(slot, WRITTEN, seen);
    }
    this.version = version;
    if (!isRewritten) this.revision = revision;
  }

  private isWanted(item: T): boolean {
    const { where } = this;
    if (where === undefined) return true;
    const answer = where(item);
    if (typeof answer === 'object') checkAnswer(answer, where, item);
    this.check();
    return !!answer;
  }

  private readColumn(rule: Rule<T>, layout: Layout, slots: Int32Array): SortColumn<T> {
    const column = new SortColumn(rule, layout);
    const items = this.table.items.slots;
    for (let i = 0; i < slots.length; i++) {
      column.read(slots[i], items[slots[i]]);
      this.check();
    }
    return column;
  }

  /** Tells whether the item of a slot belongs here, and if so reads its sort values. */
  private readAgain(slot: number): boolean {
    const item = this.table.items.slots[slot];
    if (!this.input.has(slot) || !this.isWanted(item)) {
      for (const column of this.columns) column.forget(slot);
      return false;
    }
    this.tree.layout.claim(slot);
    for (const column of this.columns) column.read(slot, item);
    this.check();
    return true;
  }

  private replace(changed: readonly number[], admitted: readonly number[]): void {
    const { tree } = this;
    // They all leave before any comes back, since a search needs the others to be in order.
    for (const slot of changed) if (tree.has(slot)) tree.delete(slot);
    for (const slot of admitted) tree.add(slot, this);
  }

  private replaceInBulk(changed: readonly number[], admitted: readonly number[]): void {
    const isChanged = this.mark(changed);
    const slots = this.slots().filter((slot) => isChanged[slot] === 0);
    this.tree = new RankedTree(this.sort(slots.concat(admitted)), this.tree.layout);
  }

  private changeLayout(): void {
    const slots = this.slots();
    const layout = this.layoutFor(slots);
    this.columns = this.columns.map((column) => column.movedTo(layout, slots));
    this.tree = new RankedTree(slots, layout);
  }

  private layoutFor(slots: ArrayLike<number>): Layout {
    const layout = new Layout(slots.length, this.table.slotCount);
    for (let i = 0; i < slots.length; i++) layout.claim(slots[i]);
    return layout;
  }

  /** Some of the input's slots, in the query's order. */
  private sort(given: ArrayLike<number>): number[] {
    const slots = this.inInputOrder(given);
    return this.columns.length === 0 ? slots : this.sortFrom(0, slots);
  }

  /** Sorts slots that tie in the columns before `start`. */
  private sortFrom(start: number, slots: number[]): number[] {
    // A `compare` gets only values that the orders before it leave tied: it may know no others.
    const end = this.rules.findIndex((rule, i) => i > start && rule.compare);
    const columns = this.columns.slice(start, end < 0 ? undefined : end);
    const numbers = slots.length < MIN_RADIX_LENGTH ? undefined : this.toNumbers(columns, slots);
    if (!numbers) return slots.sort((a, b) => this.compareBy(this.columns, a, b));
    const sorted = sortByNumbers(slots, numbers);
    for (let from = 0, to = 1; end > 0 && from < sorted.length; from = to++) {
      while (to < sorted.length && this.compareBy(columns, sorted[from], sorted[to]) === 0) to++;
      if (to - from === 1) continue;
      this.sortFrom(end, sorted.slice(from, to)).forEach((slot, i) => (sorted[from + i] = slot));
    }
    return sorted;
  }

  private inInputOrder(given: ArrayLike<number>): number[] {
    const { input } = this;
    if (given.length === input.length) return input.slots();
    const isGiven = this.mark(given);
    const slots = new Array<number>(given.length);
    for (let index = 0, count = 0; count < slots.length;) {
      // A query's tree is read where it lies, which spares a copy of all its slots at each keystroke.
      const { items, offset, end } =
        input instanceof Selection
          ? input.tree.runAt(index)
          : wholeRun(input.slots(), input.length);
      for (; index < end && count < slots.length; index++) {
        count += isGiven[(slots[count] = items[index + offset])];
      }
    }
    return slots;
  }

  private toNumbers(
    columns: readonly SortColumn<T>[],
    slots: readonly number[],
  ): Float64Array[] | undefined {
    const all: Float64Array[] = [];
    for (const column of columns) {
      const numbers = column.toNumbers(slots, () => this.check());
      if (!numbers) return undefined;
      all.push(numbers);
    }
    return all;
  }

  /** For each slot of the table, 1 if it is one of these. */
  private mark(slots: ArrayLike<number>): Uint8Array {
    const marks = new Uint8Array(this.table.slotCount);
    for (let i = 0; i < slots.length; i++) marks[slots[i]] = 1;
    return marks;
  }

  private compareBy(columns: readonly SortColumn<T>[], a: number, b: number): number {
    let order = 0;
    for (let i = 0; order === 0 && i < columns.length; i++) order = columns[i].compare(a, b);
    this.check();
    return order;
  }
}
