// The other thread of a two-thread case. Each message says how much to send.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { mix } from './mix.js';
import { pinThread } from './harness/pin.js';
import { TRANSPORTS } from './transports.js';

const { name, mode, buffer } = workerData;
const port = parentPort as MessagePort;
if (mode === 'mixed') await mix(name);
// Left to itself, it is often woken on the core where the reader spins.
pinThread(1);
port.on('message', TRANSPORTS[name].writer(buffer, port));
port.postMessage('ready');
