// The other thread of a two-thread case. Each message says how much to send.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { mix } from './mix.js';
import { type Transport, TRANSPORTS } from './transports.js';

const { kind, name, mode, buffer } = workerData;
const port = parentPort as MessagePort;
if (mode === 'mixed') await mix(name);
const transports: Record<string, Transport> = TRANSPORTS[kind as keyof typeof TRANSPORTS];
port.on('message', transports[name].writer(buffer, port));
port.postMessage('ready');
