import { copySlots } from './copy-slots.js' with { copy: 'numbers' };
import { GrowthBuffer } from './growth-buffer.js';

/** A buffer whose numbers stay unboxed, whatever other buffers have held. */
export class NumberBuffer extends GrowthBuffer<number> {
  constructor() {
    super();
    this['_copySlots'] = copySlots;
  }
}
