import { Opaque, SlotHeap } from '@coll/core/kit';
import { KeySlots } from './key-slots.js';

/** Fewer slots than this are not worth giving back, and a map that ebbs and flows soon needs them. */
const KEPT_SLOTS = 1024;

/** The storage of a `PriorityMap`: each key has a slot, and the heap orders the slots. */
export class KeyedHeap<K> extends Opaque {
  slots = new KeySlots<K>();
  heap = new SlotHeap();
  /** Goes up with every change. */
  version = 0;

  set(key: K, priority: number): void {
    let slot = this.slots.slotOf(key);
    if (slot < 0) slot = this.slots.add(key);
    else if (this.heap.priorityOf(slot) === priority) return;
    this.heap.set(slot, priority);
    this.version++;
  }

  remove(slot: number): void {
    const { slots, heap } = this;
    heap.delete(slot);
    slots.free(slot);
    this.version++;
    if (slots.used > KEPT_SLOTS && heap.length * 8 <= slots.used) this.renumber();
  }

  clear(): void {
    this.slots = new KeySlots();
    this.heap = new SlotHeap();
    this.version++;
  }

  /** Takes the keys of another. This one is new. */
  copy({ slots, heap }: KeyedHeap<K>): void {
    this.slots = slots;
    this.heap = heap.clone();
    this.renumber();
  }

  /** Moves the keys to new slots, with no free ones among them. */
  private renumber(): void {
    const { keys } = this.slots;
    const slots = new KeySlots<K>();
    this.heap.renumber((slot) => slots.add(keys[slot]));
    this.slots = slots;
  }
}
