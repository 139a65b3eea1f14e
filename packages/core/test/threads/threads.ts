import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { onTestFinished } from 'vitest';

/** Starts a worker that ends with the test at the latest. `result` is its first message. */
export function startWorker(url, workerData) {
  const worker = new Worker(url, { workerData });
  onTestFinished(() => worker.terminate());
  return { worker, result: once(worker, 'message').then(([message]) => message) };
}

/** Runs a program in a process of its own, and returns the JSON that it prints. */
export async function runProgram(url, ...args) {
  const { stdout } = await promisify(execFile)(process.execPath, [fileURLToPath(url), ...args], {
    timeout: 50_000,
  });
  return JSON.parse(stdout);
}
