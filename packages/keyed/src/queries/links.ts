import { KeyMap } from '@coll/core/kit';
import { type ChangeLog, WRITTEN } from '../store/change-log.js';
import type { Slots } from '../follow/source.js';

/** The id of a row whose `on` gave `null` or `undefined`. No item has it. */
export const NO_KEY: unique symbol = /* @__PURE__ */ Symbol('no key');

/** A row of a join, in the list of those that point at one id. */
export interface Link {
  /** The row's slot on the left side. */
  readonly slot: number;
  readonly list: List;
  previous: Link | undefined;
  next: Link | undefined;
}

interface List {
  readonly id: unknown;
  first: Link | undefined;
}

/** The way from a change on the right side of a join to the rows that it concerns. */
export class Links {
  /** Each id that a row points at, whether or not an item has it. */
  private readonly byId = new KeyMap<unknown, List>();
  /** Those that an item has, by its slot. The log names only the slot, which may have lost its id by then. */
  private bySlot = new KeyMap<number, List>();

  constructor(private readonly right: Pick<Slots<unknown, unknown>, 'has' | 'ids' | 'index'>) {}

  /** As `delete`, it must come after `follow` has seen every change of the right side. */
  add(slot: number, id: unknown): Link {
    let list = this.byId.get(id);
    if (list === undefined) {
      this.byId.add(id, (list = { id, first: undefined }));
      this.attach(list);
    }
    const link: Link = { slot, list, previous: undefined, next: list.first };
    if (list.first) list.first.previous = link;
    return (list.first = link);
  }

  delete({ list, previous, next }: Link): void {
    if (next) next.previous = previous;
    if (previous) previous.next = next;
    else list.first = next;
    if (list.first) return;
    this.byId.delete(list.id);
    const slot = this.right.index.get(list.id);
    if (slot >= 0) this.bySlot.delete(slot);
  }

  /** Adds to `slots` those of the rows whose match may have changed after `time`. */
  follow(log: ChangeLog, time: number, slots: Set<number>): void {
    const { right } = this;
    const changed = log.since(time);
    if (changed === undefined) {
      this.bySlot = new KeyMap();
      for (const list of this.byId.values()) {
        this.attach(list);
        addSlots(list, slots);
      }
      return;
    }
    for (const slot of changed) {
      if (!log.hasChanged(slot, WRITTEN, time)) continue;
      const former = this.bySlot.get(slot);
      const list = right.has(slot) ? this.byId.get(right.ids.slots[slot]) : undefined;
      addSlots(former, slots);
      if (list === former) continue;
      addSlots(list, slots);
      if (former) this.bySlot.delete(slot);
      if (list) this.bySlot.add(slot, list);
    }
  }

  private attach(list: List): void {
    const slot = this.right.index.get(list.id);
    if (slot >= 0) this.bySlot.add(slot, list);
  }
}

function addSlots(list: List | undefined, slots: Set<number>): void {
  for (let link = list?.first; link; link = link.next) slots.add(link.slot);
}
