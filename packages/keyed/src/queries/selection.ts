import { REKEYED, WRITTEN } from '../follow/change-log.js';
import type { Slots } from '../follow/source.js';
import { slotsIn } from '../store/slot-order.js';
import { gather } from '../store/slot-reads.js';
import type { Rule } from './ordering.js';
import { RankedTree } from './ranked-tree.js';
import { Reader } from './reader.js';
import { SortColumn } from './sort-column.js';

/** Placing one item costs about as much as passing over this many. */
const ITEMS_PER_SEARCH = 16;

/**
 * The slots of a query's items, in its order. It holds no item, only their sort values.
 *
 * Two slots compare by its own orders, then by those of the queries that it is built on, and last by
 * their labels in the source. Slots that have not changed never pass one another by any of those.
 */
export class Selection<K, T> extends Reader<K, T> {
  tree = new RankedTree([], 0);
  /** Goes up when its keys or their order change. */
  version = 0;
  /** Goes up with `version`, and also when one of its items is replaced. */
  revision = 0;
  private readonly own: readonly SortColumn<T>[];
  /** Its own, and then those of its upstream. */
  private readonly columns: readonly SortColumn<T>[];

  constructor(
    store: Slots<K, T>,
    upstream: Selection<K, T> | undefined,
    private readonly where: ((item: T) => unknown) | undefined,
    rules: readonly Rule<T>[],
  ) {
    super(store, upstream);
    this.own = rules.map((rule) => new SortColumn(rule));
    this.columns = this.own.concat(upstream?.columns ?? []);
  }

  slots(): number[] {
    return slotsIn(this.tree, 0, this.tree.length);
  }

  compare(a: number, b: number): number {
    return this.compareBy(this.columns, a, b) || this.store.labelOf(a) - this.store.labelOf(b);
  }

  protected rebuild(): void {
    const slots = this.offered();
    const hadItems = this.tree.length > 0;
    for (const column of this.own) column.clear();
    this.reserve();
    // Fetched in a pass of their own, where no branch makes one wait for the last. That is twice as fast.
    const items = gather(this.store.items.slots, slots);
    let count = 0;
    for (let i = 0; i < slots.length; i++) {
      if (this.admit(slots[i], items[i])) slots[count++] = slots[i];
    }
    this.plant(slots.slice(0, count));
    if (hadItems || this.tree.length > 0) this.version = this.revision = this.log.now;
  }

  protected update(changed: readonly number[]): void {
    const { log, seen, version, revision } = this;
    const before = changed.map((slot) => this.rankOf(slot));
    this.reserve();
    const admitted = changed.filter((slot) => this.readAgain(slot));
    // Until it is known that less has changed, and for good if a comparator throws.
    this.version = this.revision = log.now;
    if (changed.length * ITEMS_PER_SEARCH < this.store.length) this.replace(changed, admitted);
    else this.replaceInBulk(changed, admitted);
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

  rankOf(slot: number): number {
    return this.tree.has(slot) ? this.tree.positionOf(slot) : -1;
  }

  /** The slots that it chooses from, in their order. */
  private offered(): number[] {
    return this.upstream ? this.upstream.slots() : this.store.slotsIn();
  }

  private reserve(): void {
    for (const column of this.own) column.reserve(this.store.slotCount);
  }

  /** Tells whether the item of a slot belongs here, and if so reads its sort values. */
  private admit(slot: number, item: T): boolean {
    const { where, own } = this;
    const isWanted = where === undefined || !!where(item);
    for (let i = 0; isWanted && i < own.length; i++) own[i].read(slot, item);
    this.check();
    return isWanted;
  }

  private readAgain(slot: number): boolean {
    if (this.isOffered(slot) && this.admit(slot, this.store.items.slots[slot])) return true;
    for (const column of this.own) column.forget(slot);
    return false;
  }

  private replace(changed: readonly number[], admitted: readonly number[]): void {
    const { tree } = this;
    // They all leave before any comes back, since a search needs the others to be in order.
    for (const slot of changed) if (tree.has(slot)) tree.delete(slot);
    for (const slot of admitted) tree.add(slot, this);
  }

  private replaceInBulk(changed: readonly number[], admitted: readonly number[]): void {
    const belongs = new Uint8Array(this.store.slotCount);
    for (const slot of this.slots()) belongs[slot] = 1;
    for (const slot of changed) belongs[slot] = 0;
    for (const slot of admitted) belongs[slot] = 1;
    this.plant(this.offered().filter((slot) => belongs[slot] === 1));
  }

  /** Makes a new tree of these slots. They come in the order that settles ties. */
  private plant(slots: number[]): void {
    const { own } = this;
    if (own.length > 0) slots.sort((a, b) => this.compareBy(own, a, b));
    this.tree = new RankedTree(slots, this.store.slotCount);
  }

  private compareBy(columns: readonly SortColumn<T>[], a: number, b: number): number {
    let order = 0;
    for (let i = 0; order === 0 && i < columns.length; i++) order = columns[i].compare(a, b);
    this.check();
    return order;
  }
}
