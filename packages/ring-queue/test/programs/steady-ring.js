// Prints how many garbage collections the steady use of a SharedRing causes.
import { SharedRing } from '@coll/ring-queue';
import { countCollections } from '../../../core/test/threads/count-collections.js';

const buffer = SharedRing.create(Float64Array, { limit: 7 });
const writer = SharedRing.writer(buffer, Float64Array);
const reader = SharedRing.reader(buffer, Float64Array);
const batch = Float64Array.of(0.5, 1.5, 2.5);
console.log(countCollections((i) => (i % 2 ? reader.read(batch) : writer.write(batch))));
