/* global AudioWorkletProcessor, registerProcessor */

import { SharedRing } from '@coll/ring-queue';

async function waitInEachWay(buffer, port) {
  const reader = SharedRing.reader(buffer, Float32Array);
  const looked = reader.waitSync({ timeout: 0 });
  const timedOut = await reader.wait({ timeout: 20 });
  const waiting = reader.wait();
  port.postMessage('asleep');
  const woken = await waiting;
  const target = new Float32Array(8);
  const received = [...target.subarray(0, reader.read(target))];
  const globals = [typeof performance, typeof setTimeout];
  return { globals, looked, timedOut, woken, received, last: await reader.wait() };
}

class Waiter extends AudioWorkletProcessor {
  constructor({ processorOptions: { buffer } }) {
    super();
    waitInEachWay(buffer, this.port)
      .catch(String)
      .then((report) => this.port.postMessage(report));
  }

  process() {
    return true;
  }
}

registerProcessor('waiter', Waiter);
