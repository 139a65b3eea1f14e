// Prints how a wait ended, which it can do only if that wait kept the process alive.
import { SharedRing } from '@coll/ring-queue';

const buffer = SharedRing.create(Uint8Array, { limit: 1 });
setTimeout(() => SharedRing.writer(buffer, Uint8Array).write([1]), 50).unref();
console.log(JSON.stringify(await SharedRing.reader(buffer, Uint8Array).wait()));
